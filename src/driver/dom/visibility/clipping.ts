import { containsDeep, isPageRoot } from '../tree.ts';
import { type Layer, layerOf, type Layers } from './layers.ts';

const CLIPPING_OVERFLOWS = new Set(['hidden', 'clip', 'scroll', 'auto']);

function clips({ style }: Layer): boolean {
  return CLIPPING_OVERFLOWS.has(style.overflowX) || CLIPPING_OVERFLOWS.has(style.overflowY);
}

function positionedAncestorOf(element: HTMLElement): Layer | undefined {
  const parent = element.offsetParent as HTMLElement | null | undefined;
  if (!parent) return undefined;
  const layer = layerOf(parent);
  return layer.style.position === 'static' ? positionedAncestorOf(parent) : layer;
}

/** Cypress's approximation of the CSS rule that a box is clipped only along its chain of containing blocks. */
function escapes(self: Layer, container: HTMLElement): boolean {
  const anchor = positionedAncestorOf(self.element);
  if (!anchor) return false;
  const { position } = self.style;
  if (anchor.element === container) return false;
  if (containsDeep(anchor.element, container)) return position !== 'relative';
  if (anchor.style.position !== 'absolute') return false;
  if (anchor.element.parentElement === container) return true;

  const isInFlow = position === 'static' || position === 'relative';
  return (
    isInFlow && !clips(anchor) && !containsDeep(container, positionedAncestorOf(anchor.element)?.element)
  );
}

function liesOutside(self: Layer, container: Layer): boolean {
  const frame = container.element.getBoundingClientRect();
  if (self.style.position === 'absolute' && (frame.width === 0 || frame.height === 0)) return false;
  const box = self.element.getBoundingClientRect();
  const isBeside = box.left >= frame.right || box.right <= frame.left;
  const isAboveOrBelow = box.top >= frame.bottom || box.bottom <= frame.top;
  return (
    (isBeside && CLIPPING_OVERFLOWS.has(container.style.overflowX)) ||
    (isAboveOrBelow && CLIPPING_OVERFLOWS.has(container.style.overflowY))
  );
}

/** The nearest ancestor whose overflow cuts off the whole of the element. */
export function clippingAncestor([self, ...ancestors]: Layers): HTMLElement | undefined {
  if (self.style.display === 'contents') return undefined;
  return ancestors.find(
    (ancestor) =>
      !isPageRoot(ancestor.element) &&
      clips(ancestor) &&
      ancestor.style.display !== 'contents' &&
      liesOutside(self, ancestor) &&
      !escapes(self, ancestor.element),
  )?.element;
}
