import { ancestorsOf, containsDeep } from '../../dom/tree.ts';
import { isAttached } from '../../dom/types.ts';
import { distanceBetween, type Point } from '../actionability/coordinates.ts';
import { firePointerEvent } from './pointer-events.ts';

let resting: { element: Element; point: Point } | undefined;

export function commonAncestor(one: Element, other: Element): Element | undefined {
  return [one, ...ancestorsOf(one)].find((ancestor) => containsDeep(ancestor, other));
}

/** The node and its ancestors within its own tree, up to but without `limit`. */
function pathUp(start: Node, limit: Node | undefined): Node[] {
  const path: Node[] = [];
  for (let node: Node | null = start; node?.ownerDocument && node !== limit; node = node.parentNode)
    path.push(node);
  return path;
}

function crossBoundary(from: Element | null, to: Element, point: Point, keys: EventModifierInit): void {
  const shared = from ? commonAncestor(from, to) : undefined;
  const left = from ? pathUp(from, shared) : [];
  const entered = pathUp(to, shared).toReversed();

  for (const family of ['pointer', 'mouse'] as const) {
    const details = { ...keys, button: family === 'pointer' ? -1 : 0 };
    const leaving = { ...details, relatedTarget: to };
    const entering = { ...details, relatedTarget: from };
    if (from) firePointerEvent(from, `${family}out`, point, leaving);
    for (const node of left) firePointerEvent(node, `${family}leave`, point, leaving);
    firePointerEvent(to, `${family}over`, point, entering);
    for (const node of entered) firePointerEvent(node, `${family}enter`, point, entering);
  }
}

/** Moves the simulated cursor onto an element. Nothing fires if it is there already; the result says whether it moved. */
export function moveCursor(element: Element, point: Point, keys: EventModifierInit): boolean {
  const from = resting && isAttached(resting.element) ? resting.element : null;
  if (resting && from === element && distanceBetween(resting.point, point) === 0) return false;

  if (from !== element && isAttached(element)) crossBoundary(from, element, point, keys);
  placeCursor(element, point);
  firePointerEvent(element, 'pointermove', point, { ...keys, button: -1 });
  firePointerEvent(element, 'mousemove', point, keys);
  return true;
}

/** Records where the cursor is without firing anything, for when the browser has fired the events itself. */
export function placeCursor(element: Element, point: Point): void {
  resting = { element, point };
}

export function resetCursor(): void {
  resting = undefined;
}
