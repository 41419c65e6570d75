import type { Rectangle, Size } from '../../protocol/screenshots.ts';
import { wrap } from '../dom/jquery.ts';
import { usageError } from '../errors/command-error.ts';
import type { PageChanges } from './page-changes.ts';
import type { ScreenshotSettings } from './settings.ts';
import { intersect } from './tiles.ts';

/** Well above any real page, and below what the host can hold as one decoded image. */
const MOST_PIXELS = 200_000_000;

/** Takes the scrollbars out of the picture, and lets a body that scrolls by itself show all its content. */
function unfoldPage(doc: Document, changes: PageChanges): void {
  if (doc.body) changes.setStyle(doc.body, { 'overflow-y': 'visible' });
  changes.setStyle(doc.documentElement, { overflow: 'hidden' });
}

/** Scrolls the containers around an element; the window's own scrolling is left to the tiles. */
function revealInContainers(element: Element, changes: PageChanges): void {
  const win = element.ownerDocument.defaultView!;
  const { scrollX: left, scrollY: top } = win;
  for (let parent = element.parentElement; parent; parent = parent.parentElement)
    changes.keepScrollOf(parent);
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  win.scrollTo({ left, top, behavior: 'instant' });
}

function elementArea(element: Element, padding: ScreenshotSettings['padding'], page: Rectangle): Rectangle {
  const { scrollX, scrollY } = element.ownerDocument.defaultView!;
  const [top = 0, right = top, bottom = top, left = right] = [padding ?? 0].flat();
  const box = element.getBoundingClientRect();
  const area = {
    x: Math.round(box.x + scrollX - left),
    y: Math.round(box.y + scrollY - top),
    width: Math.round(box.width + left + right),
    height: Math.round(box.height + top + bottom),
  };
  // Padding that would start before the page does is added at the other side, so the size stays as asked.
  return intersect({ ...area, x: Math.max(0, area.x), y: Math.max(0, area.y) }, page);
}

function wholeArea(
  win: Window,
  viewport: Size,
  element: Element | undefined,
  settings: ScreenshotSettings,
  changes: PageChanges,
): Rectangle {
  if (!element && settings.capture !== 'fullPage') {
    return { x: Math.round(win.scrollX), y: Math.round(win.scrollY), ...viewport };
  }
  unfoldPage(win.document, changes);
  const $document = wrap(win.document);
  const page = { x: 0, y: 0, width: Math.round($document.width()!), height: Math.round($document.height()!) };
  if (!element) return { ...page, width: viewport.width };
  revealInContainers(element, changes);
  return elementArea(element, settings.padding, page);
}

/** Readies the page, and gives the part of it that the screenshot shows. */
export function prepareArea(
  win: Window,
  viewport: Size,
  element: Element | undefined,
  settings: ScreenshotSettings,
  changes: PageChanges,
): Rectangle {
  const whole = wholeArea(win, viewport, element, settings, changes);
  const { clip } = settings;
  const area = clip
    ? intersect(whole, {
        x: whole.x + Math.max(0, Math.round(clip.x)),
        y: whole.y + Math.max(0, Math.round(clip.y)),
        width: Math.round(clip.width),
        height: Math.round(clip.height),
      })
    : whole;
  const size = `${area.width} by ${area.height} pixels`;
  if (area.width === 0 || area.height === 0) {
    throw usageError(
      `\`cy.screenshot()\` only works with a screenshot area with a height greater than zero, and a width. This one is ${size}.`,
    );
  }
  if (area.width * area.height > MOST_PIXELS) {
    throw usageError(`\`cy.screenshot()\` cannot capture ${size}. Pass \`clip\` or \`capture: 'viewport'\`.`);
  }
  return area;
}
