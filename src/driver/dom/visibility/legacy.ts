// The visibility rules of Cypress up to 15. Their quirks are kept, because verdicts depend on them.
import { describeElement } from '../describe.ts';
import { containsDeep, deepElementFromPoint, firstBoxOf, isPageRoot } from '../tree.ts';
import { blameStyle, explainUnrendered, sizeOf } from './causes.ts';
import { clippingAncestor } from './clipping.ts';
import { type Cause, type Layer, type Layers, layersOf, selectOwning } from './layers.ts';
import { hiddenByTransform } from './transforms.ts';

function hidesOverflow({ style }: Layer): boolean {
  return style.overflowX === 'hidden' || style.overflowY === 'hidden';
}

/** A box with no area still counts when its text spills out of it, or a transform is at work. */
function takesNoSpace(layer: Layer): boolean {
  const { element, style } = layer;
  const { width, height } = element.getBoundingClientRect();
  if (width > 0 && height > 0) return false;
  if (element.getClientRects().length === 0 || hidesOverflow(layer)) return true;
  return style.transform === 'none' && !element.textContent?.trim();
}

function hasVisibleChild(element: Element): boolean {
  return [...element.children].some((child) => !hiddenByLegacyRules(child as HTMLElement, true));
}

function ownCause(layers: Layers, checkOpacity: boolean): Cause | undefined {
  const [self] = layers;
  const { element, style } = self;
  const transformed = hiddenByTransform(layers);
  const explain: Cause = () => explainUnrendered(element) ?? transformed ?? `it has ${sizeOf(element)}`;

  if (takesNoSpace(self)) return style.display === 'inline' && hasVisibleChild(element) ? undefined : explain;
  if (style.visibility !== 'visible' || transformed) return explain;
  if (checkOpacity && style.opacity === '0') return () => blameStyle(element, element, 'opacity: 0');
  return undefined;
}

/** An ancestor that is transparent, or that has no area and hides its overflow. */
function concealingAncestor(layers: Layers, checkOpacity: boolean): Cause | undefined {
  const { element } = layers[0];
  let isOutOfFlow = false;
  for (const [index, child] of layers.entries()) {
    const parent = layers[index + 1];
    if (!parent || isPageRoot(parent.element)) break;
    // Cypress does not examine the parent of a `display: contents` element, and starts afresh from it.
    if (child.style.display === 'contents') {
      isOutOfFlow = false;
      continue;
    }
    isOutOfFlow ||= child.style.position === 'absolute' || child.style.position === 'fixed';
    if (checkOpacity && parent.style.opacity === '0')
      return () => blameStyle(element, parent.element, 'opacity: 0');
    if (hidesOverflow(parent) && parent.style.display !== 'contents' && takesNoSpace(parent)) {
      if (isOutOfFlow) break;
      return () => `${blameStyle(element, parent.element, 'overflow: hidden')} and ${sizeOf(parent.element)}`;
    }
  }
  return undefined;
}

/** Scrolling cannot uncover a pinned element, so what is drawn at its centre decides. */
function coverOfPinned([self, parent]: Layers, position: string): Cause | undefined {
  const { left, top, width, height } = firstBoxOf(self.element);
  const x = Math.floor(left + width / 2);
  const y = Math.floor(top + height / 2);
  const hit = deepElementFromPoint(self.element.ownerDocument, x, y);
  if (!hit) {
    return () =>
      `its ancestor has \`position: ${position}\` CSS property and it is overflowed by other elements`;
  }
  if (containsDeep(self.element, hit)) return undefined;
  const ignoresPointer = self.style.pointerEvents === 'none' || parent?.style.pointerEvents === 'none';
  if (ignoresPointer && containsDeep(hit, self.element)) return undefined;
  return () =>
    `it has CSS property: \`position: ${position}\` and it's being covered by another element: \`${describeElement(hit)}\``;
}

function surroundingCause(layers: Layers, checkOpacity: boolean): Cause | undefined {
  const concealed = concealingAncestor(layers, checkOpacity);
  if (concealed) return concealed;
  const pinned = layers.find(({ style }) => style.position === 'fixed' || style.position === 'sticky');
  if (pinned) return coverOfPinned(layers, pinned.style.position);
  const clipper = clippingAncestor(layers);
  return (
    clipper &&
    (() =>
      `its content is being clipped by one of its parent elements, \`${describeElement(clipper, 'short')}\`, which limits its overflow`)
  );
}

/** `own` leaves out what scrolling might change (clipping and covering); `ancestors` is the rest. */
export type RuleScope = 'all' | 'own' | 'ancestors';

export function hiddenByLegacyRules(
  element: HTMLElement,
  checkOpacity: boolean,
  scope: RuleScope = 'all',
): Cause | undefined {
  if (isPageRoot(element)) return undefined;
  const select = selectOwning(element);
  if (select && scope !== 'ancestors' && getComputedStyle(element).display === 'none') {
    return () => blameStyle(element, element, 'display: none');
  }
  const layers = layersOf(select ?? element);
  return (
    (scope === 'ancestors' ? undefined : ownCause(layers, checkOpacity)) ??
    (scope === 'own' ? undefined : surroundingCause(layers, checkOpacity))
  );
}
