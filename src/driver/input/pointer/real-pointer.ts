import type { Driver } from '../../driver.ts';
import { toOuterPoint, type Point } from '../actionability/coordinates.ts';
import { placeCursor } from './cursor.ts';
import { viewOf } from './view.ts';

let isOnPage = false;

export function isRealPointerOnPage(): boolean {
  return isOnPage;
}

/** Moves the browser's own pointer, which unlike simulated events makes `:hover` match. */
export async function moveRealPointer(driver: Driver, element: Element, point: Point): Promise<void> {
  const { x, y } = toOuterPoint(point, viewOf(element), window);
  isOnPage = true;
  await driver.host.movePointer(x, y);
  placeCursor(element, point);
}

export async function parkRealPointer(driver: Driver): Promise<void> {
  if (!isOnPage) return;
  isOnPage = false;
  await driver.host.movePointer(-1, -1);
}
