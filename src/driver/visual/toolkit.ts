import type { wrap } from '../dom/jquery.ts';
import type { Driver } from '../driver.ts';
import type { currentElement } from '../input/actionability/current-element.ts';
import type { parseSettings } from '../screenshots/settings.ts';
import type { capturePlainly } from '../screenshots/take-screenshot.ts';
import type { PageWatch } from './page-watch.ts';

/** What the driver lends to the visual bundle, which would otherwise hold a second jQuery. */
export interface Toolkit {
  wrap: typeof wrap;
  parseSettings: typeof parseSettings;
  capturePlainly: typeof capturePlainly;
  currentElement: typeof currentElement;
  watchOf(driver: Driver): PageWatch;
}
