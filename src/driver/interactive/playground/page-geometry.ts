import type { Point } from '../../../protocol/runner-rpc.ts';
import type { Rectangle } from '../../../protocol/screenshots.ts';
import { parentOf } from '../../dom/tree.ts';

/** Where a frame's content starts, in the viewport around the frame. */
function contentCorner(frame: Element): Point {
  const { left, top } = frame.getBoundingClientRect();
  return { x: left + frame.clientLeft, y: top + frame.clientTop };
}

/** The innermost element at a point, through open shadow roots and the frames that can be read. */
export function elementAt(root: Document | ShadowRoot, { x, y }: Point): Element | undefined {
  const element = root.elementFromPoint(x, y);
  if (!element || element.getRootNode() !== root) return undefined;
  const inner = (element as HTMLIFrameElement).contentDocument;
  if (!inner) return (element.shadowRoot && elementAt(element.shadowRoot, { x, y })) ?? element;
  const corner = contentCorner(element);
  return elementAt(inner, { x: x - corner.x, y: y - corner.y }) ?? element;
}

/** In the viewport of `outermost`, which may be around the element's own frame. */
export function boxOf(element: Element, outermost: Document): Rectangle {
  const { x, y, width, height } = element.getBoundingClientRect();
  const box = { x, y, width, height };
  for (let inner = element.ownerDocument; inner !== outermost;) {
    const frame = inner.defaultView?.frameElement;
    if (!frame) break;
    const corner = contentCorner(frame);
    box.x += corner.x;
    box.y += corner.y;
    inner = frame.ownerDocument;
  }
  return box;
}

/** Does what a wheel over the element would. */
export function scrollAround(element: Element, { x: left, y: top }: Point): void {
  const view = element.ownerDocument.defaultView!;
  for (let box: Element | null | undefined = element; box; box = parentOf(box)) {
    if (!/auto|scroll/.test(view.getComputedStyle(box).overflow)) continue;
    const { scrollLeft, scrollTop } = box;
    box.scrollBy({ left, top, behavior: 'instant' });
    if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop) return;
  }
  view.scrollBy({ left, top, behavior: 'instant' });
}
