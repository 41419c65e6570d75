import { wrap } from '../dom/jquery.ts';
import type { Driver } from '../driver.ts';
import { currentElement } from '../input/actionability/current-element.ts';
import { loadBundle } from '../load-bundle.ts';
import { parseSettings } from '../screenshots/settings.ts';
import { capturePlainly } from '../screenshots/take-screenshot.ts';
import { PageWatch } from './page-watch.ts';
import type { createVisual, Visual } from './visual.ts';

const watches = new WeakMap<Driver, PageWatch>();

let visual: Visual | undefined;

export function watchPage(driver: Driver): void {
  watches.set(driver, new PageWatch(driver));
}

export const watchOf = (driver: Driver): PageWatch => watches.get(driver)!;

/** The code that captures is a bundle of its own. What it shares with the driver is handed to it, not copied. */
export function loadVisual(): Visual {
  return (visual ??= loadBundle<typeof createVisual>('visual')({
    wrap,
    parseSettings,
    capturePlainly,
    currentElement,
    watchOf,
  }));
}
