import type { Point } from '../actionability/coordinates.ts';
import { viewOf } from './view.ts';

export type PointerEventType =
  | `${'pointer' | 'mouse'}${'over' | 'enter' | 'move' | 'out' | 'leave' | 'down' | 'up'}`
  | 'click'
  | 'dblclick'
  | 'contextmenu';

const MOUSE_POINTER: PointerEventInit = { pointerId: 1, pointerType: 'mouse', isPrimary: true };

/** Dispatches one event as the mouse would at that point. False if the page cancelled it. */
export function firePointerEvent(
  target: Node,
  type: PointerEventType,
  { x, y }: Point,
  details: PointerEventInit,
): boolean {
  const view = viewOf(target);
  const bubbles = !type.endsWith('enter') && !type.endsWith('leave');
  const init: PointerEventInit = {
    view,
    bubbles,
    cancelable: bubbles,
    composed: true,
    clientX: x,
    clientY: y,
    screenX: x,
    screenY: y,
    ...details,
  };
  const event = type.startsWith('pointer')
    ? new view.PointerEvent(type, { ...MOUSE_POINTER, ...init })
    : new view.MouseEvent(type, init);
  return target.dispatchEvent(event);
}
