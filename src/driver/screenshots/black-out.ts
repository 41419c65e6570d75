import { wrap } from '../dom/jquery.ts';
import type { PageChanges } from './page-changes.ts';

/** Covers the matching elements where they are now, so it is done anew after each scroll. */
export function blackOut(container: Element, selectors: string[], changes: PageChanges): void {
  for (const element of selectors.flatMap((selector) => wrap(container).find(selector).toArray())) {
    if (element.checkVisibility({ visibilityProperty: true }) === false) continue;
    changes.cover(container.ownerDocument, element.getBoundingClientRect(), 'black');
  }
}
