import type { PlacedTile, Rectangle, Size } from '../../protocol/screenshots.ts';
import { PageChanges } from './page-changes.ts';

export interface TileSource {
  win: Window;
  viewport: Size;
  /** In the page's coordinates, in whole pixels. */
  area: Rectangle;
  /** The element being captured, which stays visible even if it is fixed or inside something fixed. */
  subject?: Element;
  /** Captures this part of the viewport. */
  capture(part: Rectangle): Promise<number>;
}

function* allElements(root: Document | ShadowRoot): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* allElements(element.shadowRoot);
  }
}

/** Elements that follow the scroll would show in every tile. */
function findFollowers({ win, subject }: TileSource): { fixed: Element[]; sticky: Element[] } {
  const followers = { fixed: [] as Element[], sticky: [] as Element[] };
  for (const element of allElements(win.document)) {
    const { position } = win.getComputedStyle(element);
    if ((position === 'fixed' || position === 'sticky') && !element.contains(subject ?? null)) {
      followers[position].push(element);
    }
  }
  return followers;
}

export function intersect(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

function visibleArea({ win, viewport }: TileSource): Rectangle {
  return { x: Math.round(win.scrollX), y: Math.round(win.scrollY), ...viewport };
}

async function captureVisible(source: TileSource, wanted: Rectangle): Promise<PlacedTile[]> {
  const visible = visibleArea(source);
  const part = intersect(wanted, visible);
  if (part.width === 0 || part.height === 0) return [];
  const id = await source.capture({ ...part, x: part.x - visible.x, y: part.y - visible.y });
  return [{ ...part, id, x: part.x - source.area.x, y: part.y - source.area.y }];
}

/**
 * Captures an area one viewport at a time. Enlarging the frame instead would change every layout that
 * depends on the viewport's height.
 */
export async function captureTiles(source: TileSource): Promise<PlacedTile[]> {
  const { win, area, viewport } = source;
  const inView = intersect(area, visibleArea(source));
  if (inView.width === area.width && inView.height === area.height) return captureVisible(source, area);

  const changes = new PageChanges();
  const { fixed, sticky } = findFollowers(source);
  const tiles: PlacedTile[] = [];
  try {
    changes.keepScrollOf(win.document.scrollingElement ?? win.document.documentElement);
    for (const element of sticky)
      changes.setStyle(element, { top: 'auto', bottom: 'auto', left: 'auto', right: 'auto' });
    for (let y = area.y; y < area.y + area.height; y += viewport.height) {
      for (let x = area.x; x < area.x + area.width; x += viewport.width) {
        win.scrollTo({ left: x, top: y, behavior: 'instant' });
        // They belong in the picture only where the unscrolled page has them.
        if (win.scrollX !== 0 || win.scrollY !== 0) {
          for (const element of fixed.splice(0)) changes.setStyle(element, { opacity: '0' });
        }
        tiles.push(...(await captureVisible(source, intersect(area, { x, y, ...viewport }))));
      }
    }
    return tiles;
  } finally {
    changes.undo();
  }
}
