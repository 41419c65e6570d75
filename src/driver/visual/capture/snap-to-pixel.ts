import type { PageChanges } from '../../screenshots/page-changes.ts';
import { shownAncestors, styleOf, viewOf } from '../flat-tree.ts';

/** Layout works in sixty-fourths of a pixel. */
const EPSILON = 1 / 200;

const toWhole = (length: number): number => Math.round(length) - length;

const isWhole = (...lengths: number[]): boolean =>
  lengths.every((length) => Math.abs(toWhole(length)) < EPSILON);

/** Centring by `translate(-50%, -50%)` leaves half pixels, which blur an element where layout's would not. */
function roundTranslation(element: Element, changes: PageChanges): void {
  const { transform, translate } = styleOf(element);
  if (!('offsetWidth' in element)) return;
  if (transform !== 'none') {
    const { a, b, c, d, e, f, is2D } = new (viewOf(element).DOMMatrix)(transform);
    if (is2D && a === 1 && b === 0 && c === 0 && d === 1 && !isWhole(e, f))
      changes.setStyle(element, { transform: `translate(${Math.round(e)}px, ${Math.round(f)}px)` });
  }
  if (/^(-?[\d.]+(px|%) ?){1,2}$/.test(translate) && /[.%]/.test(translate))
    changes.setStyle(element, {
      translate: translate.replaceAll(/\S+/g, (length) => `round(${length}, 1px)`),
    });
}

/** Moves a box without changing its size or the room that it takes. */
export function nudge(element: Element, x: number, y: number, changes: PageChanges): void {
  const style = styleOf(element);
  const plus = (property: string, length: number): [string, string] => [
    property,
    `${(parseFloat(style.getPropertyValue(property)) || 0) + length}px`,
  ];
  const usesMargins = element.localName === 'html' || ['absolute', 'fixed'].includes(style.position);
  if (usesMargins) {
    const margins = [
      plus('margin-left', x),
      plus('margin-right', -x),
      plus('margin-top', y),
      plus('margin-bottom', -y),
    ];
    changes.setStyle(element, Object.fromEntries(margins));
  } else if (style.position === 'relative') {
    changes.setStyle(element, Object.fromEntries([plus('left', x), plus('top', y), plus('right', -x)]));
  } else changes.setStyle(element, { position: 'relative', left: `${x}px`, top: `${y}px`, right: `${-x}px` });
}

/** The browser paints these on a whole pixel, and what is in them from there. */
function dropsFractions(element: Element): boolean {
  const { willChange, contain, contentVisibility } = styleOf(element);
  return (
    /transform|translate/.test(willChange) ||
    /paint|strict|content/.test(contain) ||
    contentVisibility === 'auto'
  );
}

/**
 * Puts the element's corner on a whole pixel, so that its text and edges are drawn alike wherever it sits.
 * The outermost box that carries it is moved, so that its background and its clipping go along.
 */
export function snapToPixel(element: Element, changes: PageChanges): void {
  let carriers: Element[] = [];
  for (const link of [element, ...shownAncestors(element)].toReversed()) {
    roundTranslation(link, changes);
    const isAnchor = link === element || dropsFractions(link);
    if (isAnchor || link.localName === 'html' || styleOf(link).position !== 'static') carriers.push(link);
    if (!isAnchor) continue;
    for (const carrier of carriers) {
      const { x, y } = link.getBoundingClientRect();
      if (!isWhole(x, y)) nudge(carrier, toWhole(x), toWhole(y), changes);
    }
    carriers = [];
  }
  // A layer that moves by less than a pixel keeps its old painting. This changes nothing on screen, but has it redone.
  const isExact = styleOf(element).getPropertyValue('print-color-adjust') === 'exact';
  changes.setStyle(element, { 'print-color-adjust': isExact ? 'economy' : 'exact' });
}
