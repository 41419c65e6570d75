import { INHERITED_STYLES, OWN_STYLES, SHORTHANDS } from '../../../protocol/visual-record.ts';
import { CSS_URL } from '../capture/image-uses.ts';
import { styleOf } from '../flat-tree.ts';
import { steadyUrl } from './steady-value.ts';

export type Styles = Record<string, string>;

/** `getComputedStyle` gives the pixels that these came to, which change with the content. */
const LAID_OUT =
  /^(margin-|padding-|min-|grid-template|(width|height|top|right|bottom|left|line-height|transform)$)/;

/** Where only those pixels can be had, they are left out. */
const SIZED = /^(min-|grid-template|(width|height|top|right|bottom|left)$)/;

/** Their first part has to be there for the others to show. */
const NEEDS: [part: RegExp, needed: (property: string) => string][] = [
  [/^(border-\w+|outline)-(width|color|offset)$/, (property) => property.replace(/\w+$/, 'style')],
  [/^text-decoration-(color|style|thickness)$/, () => 'text-decoration-line'],
];

const PROPERTIES = Object.entries({ ...INHERITED_STYLES, ...OWN_STYLES }).map(([name, usual]) => ({
  name,
  usual,
  isInherited: name in INHERITED_STYLES,
  isLaidOut: LAID_OUT.test(name),
  isSized: SIZED.test(name),
  needs: NEEDS.find(([part]) => part.test(name))?.[1](name),
}));

/** Longhands that have one value are kept as their shorthand. */
function shortened(styles: Styles): Styles {
  for (const [shorthand, longhands] of Object.entries(SHORTHANDS)) {
    const value = styles[longhands[0]!];
    if (value === undefined || longhands.some((longhand) => styles[longhand] !== value)) continue;
    for (const longhand of longhands) delete styles[longhand];
    styles[shorthand] = value;
  }
  return styles;
}

/** The styles that a record keeps for a node, and those that its children inherit. */
export function readStyles(
  element: Element,
  pseudo: string | undefined,
  inherited: Styles,
): { own: Styles; passedOn: Styles } {
  const style = styleOf(element, pseudo);
  const computed = pseudo ? undefined : (element as Partial<Element>).computedStyleMap?.();
  const [own, passedOn]: [Styles, Styles] = [{}, {}];
  for (const { name, usual, isInherited, isLaidOut, isSized, needs } of PROPERTIES) {
    if (needs && style.getPropertyValue(needs) === 'none') continue;
    // An empty pseudo-element has no content that could size it.
    if (isSized && !computed && !(pseudo && style.content === '""' && /^(width|height)$/.test(name)))
      continue;
    let value = isLaidOut && computed ? String(computed.get(name)) : style.getPropertyValue(name);
    if (value.includes('url('))
      value = value.replaceAll(CSS_URL, (_, url: string) => `url(${steadyUrl(url)})`);
    if (usual === 'currentcolor' && value === passedOn.color) value = usual;
    if (isInherited) passedOn[name] = value;
    if (value !== '' && value !== (isInherited ? (inherited[name] ?? usual) : usual)) own[name] = value;
  }
  return { own: shortened(own), passedOn };
}
