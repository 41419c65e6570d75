import { INHERITED_STYLES, OWN_STYLES, SHORTHANDS } from '../../protocol/visual-record.ts';
import type { Pair } from './pair-nodes.ts';
import { isHidden, styleOf, type TreeNode } from './record-tree.ts';

export interface StyleChange {
  property: string;
  from: string;
  to: string;
}

/** Inherited properties come first, since others are computed from them. */
const ORDER = Object.keys({ ...INHERITED_STYLES, ...OWN_STYLES });

const LINES = ['border-top', 'border-right', 'border-bottom', 'border-left', 'outline'];

const LENGTH = /-?[\d.]+(?=px)/g;

function changeOf({ before, after }: Pair, property: string): StyleChange | undefined {
  const [from, to] = [styleOf(before, property), styleOf(after, property)];
  return from === to ? undefined : { property, from, to };
}

/** Whether every length has grown as the font has, as those in `em` do. */
function followsFontSize({ from, to }: StyleChange, font: StyleChange | undefined): boolean {
  if (!font || from.replace(LENGTH, '') !== to.replace(LENGTH, '')) return false;
  const ratio = parseFloat(font.to) / parseFloat(font.from);
  const after = to.match(LENGTH) ?? [];
  return (from.match(LENGTH) ?? []).every(
    (length, at) => Math.abs(Number(length) * ratio - Number(after[at])) < 0.05,
  );
}

/** Whether the browser has worked this change out from another one. */
function isDerived(change: StyleChange, pair: Pair): boolean {
  const { property, from, to } = change;
  const ofParent = pair.parent && changeOf(pair.parent, property);
  if (property in INHERITED_STYLES && ofParent?.from === from && ofParent.to === to) return true;
  if (property === 'font-size') return followsFontSize(change, ofParent);
  if (property === 'font-weight' && ofParent)
    return !pair.before.style?.[property] || !pair.after.style?.[property];
  if (property === 'display') {
    const blockifiers = [changeOf(pair, 'position'), changeOf(pair, 'float'), ofParent];
    return from !== 'none' && to !== 'none' && blockifiers.some(Boolean);
  }
  const color = property === 'color' ? undefined : changeOf(pair, 'color');
  if (color && from.replaceAll(color.from, color.to) === to) return true;
  return followsFontSize(change, changeOf(pair, 'font-size'));
}

/** A line that appears or goes is one change, not one each of width, style and colour. */
function foldLines(changes: StyleChange[], pair: Pair): StyleChange[] {
  return LINES.reduce((folded, line) => {
    const parts = ['width', 'style', 'color'].map((part) => `${line}-${part}`);
    const describe = (node: TreeNode): string =>
      styleOf(node, parts[1]!) === 'none' ? 'none' : parts.map((part) => styleOf(node, part)).join(' ');
    const [from, to] = [describe(pair.before), describe(pair.after)];
    if ((from === 'none') === (to === 'none')) return folded;
    return [...folded.filter(({ property }) => !parts.includes(property)), { property: line, from, to }];
  }, changes);
}

/** Longhands that all changed alike are named by their shorthand. */
function foldShorthands(changes: StyleChange[]): StyleChange[] {
  return Object.entries({ ...SHORTHANDS, border: LINES.slice(0, 4) }).reduce(
    (folded, [shorthand, longhands]) => {
      const parts = longhands.flatMap(
        (longhand) => folded.find(({ property }) => property === longhand) ?? [],
      );
      if (parts.length < longhands.length) return folded;
      const [from, to] = (['from', 'to'] as const).map((side) => shorten(parts.map((part) => part[side])));
      if (shorthand === 'border' && parts.some((part) => part.from !== from || part.to !== to)) return folded;
      return folded.flatMap((change) => {
        if (change === parts[0]) return { property: shorthand, from: from!, to: to! };
        return parts.includes(change) ? [] : change;
      });
    },
    changes,
  );
}

/** `4px 8px 4px 8px` is `4px 8px`. */
function shorten(values: string[]): string {
  if (values.every((value) => value === values[0])) return values[0]!;
  const isPaired = values.length === 4 && values[0] === values[2] && values[1] === values[3];
  return (isPaired ? values.slice(0, 2) : values).join(' ');
}

/** The styles that someone changed on this node, without those that it inherits or derives. */
export function styleChanges(
  pair: Pair,
  isCompared: (property: string, pair: Pair) => boolean,
): StyleChange[] {
  const { before, after } = pair;
  if (isHidden(before) || isHidden(after)) return [changeOf(pair, 'display') ?? []].flat();
  const changes = Object.keys({ ...before.style, ...after.style })
    .toSorted((first, second) => ORDER.indexOf(first) - ORDER.indexOf(second))
    .filter((property) => isCompared(property, pair))
    .flatMap((property) => changeOf(pair, property) ?? [])
    .filter((change) => !isDerived(change, pair));
  return changes.length === 0 ? [] : foldShorthands(foldLines(changes, pair));
}
