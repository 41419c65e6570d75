import type { Rectangle } from '../../protocol/screenshots.ts';
import { styleOf, viewOf } from './flat-tree.ts';

/** The corner of a window within the app's viewport. A frame's page starts on a whole pixel. */
export function cornerOf(view: Window, app: Window): { x: number; y: number } {
  const frame = view === app ? null : view.frameElement;
  if (!frame) return { x: 0, y: 0 };
  const { x, y } = boxOf(frame, app);
  const { paddingLeft, paddingTop } = styleOf(frame);
  return {
    x: Math.round(x + frame.clientLeft + parseFloat(paddingLeft)),
    y: Math.round(y + frame.clientTop + parseFloat(paddingTop)),
  };
}

export function shifted({ x, y, width, height }: Rectangle, by: { x: number; y: number }): Rectangle {
  return { x: x + by.x, y: y + by.y, width, height };
}

/** An element's border box within the app's viewport. */
export function boxOf(element: Element, app: Window): Rectangle {
  return shifted(element.getBoundingClientRect(), cornerOf(viewOf(element), app));
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
