import { firstBoxOf } from '../../dom/tree.ts';
import { firstOf } from '../../dom/types.ts';
import { viewOf } from '../pointer/view.ts';
import { pointOn, toOuterPoint, toPagePoint, type Aim, type Point } from './coordinates.ts';

/** The window of the app: the one whose frame sits in the driver's own page. */
function appWindowAround(view: Window): Window {
  return view.parent === window ? view : appWindowAround(view.parent);
}

function positioningOf(subject: unknown, aim: Aim = {}): object {
  const element = firstOf(subject) as Element;
  const view = viewOf(element);
  const app = appWindowAround(view);
  const box = firstBoxOf(element);
  const describeIn = (convert: (point: Point) => Point): object => {
    const [corner, center] = [convert({ x: box.left, y: box.top }), convert(pointOn(element, {}))];
    return {
      ...convert(pointOn(element, aim)),
      left: corner.x,
      top: corner.y,
      leftCenter: center.x,
      topCenter: center.y,
    };
  };
  return {
    scrollTop: element.scrollTop,
    scrollLeft: element.scrollLeft,
    width: box.width,
    height: box.height,
    fromElViewport: {
      ...describeIn((point) => point),
      right: box.right,
      bottom: box.bottom,
      doc: view.document,
    },
    fromElWindow: describeIn((point) => toPagePoint(point, view)),
    fromAutWindow: describeIn((point) => toPagePoint(toOuterPoint(point, view, app), app)),
  };
}

/** The undocumented methods of `Cypress.dom` that drag helpers use to aim their events. */
export const POSITIONING_API = {
  getElementPositioning: (subject: unknown): object => positioningOf(subject),
  getElementCoordinatesByPosition: (subject: unknown, position?: string): object =>
    positioningOf(subject, { position }),
  getElementCoordinatesByPositionRelativeToXY: (subject: unknown, x: number, y: number): object =>
    positioningOf(subject, { x, y }),
};
