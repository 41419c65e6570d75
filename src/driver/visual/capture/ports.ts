import type { Rectangle } from '../../../protocol/screenshots.ts';
import type { PageChanges } from '../../screenshots/page-changes.ts';
import { intersect } from '../../screenshots/tiles.ts';
import { styleOf, viewOf } from '../flat-tree.ts';
import { boxOf, cornerOf, shifted } from '../geometry.ts';
import { isFixedToViewport } from './followers.ts';
import type { Scene } from './scene.ts';
import { nudge } from './snap-to-pixel.ts';

/** An opening through which the picture is seen: a scroller, a frame or the viewport. */
interface Port {
  /** In whole pixels of the app's viewport. */
  opening(): Rectangle;
  scrollBy(x: number, y: number): void;
  isWindow?: boolean;
}

type Scroll = (element: Element, x: number, y: number) => void;

const FAR = 1e7;

function openingOf(scroller: Element, app: Window): Rectangle {
  const { x: left, y: top } = shifted(boxOf(scroller, app), {
    x: scroller.clientLeft,
    y: scroller.clientTop,
  });
  const [x, y] = [Math.ceil(left), Math.ceil(top)];
  return {
    x,
    y,
    width: Math.floor(left + scroller.clientWidth) - x,
    height: Math.floor(top + scroller.clientHeight) - y,
  };
}

/** Padding may show what lies around a scroller, so that hides something only on the sides where it cuts the element. */
function openToward(element: Rectangle, opening: Rectangle): Rectangle {
  const [right, bottom] = [opening.x + opening.width, opening.y + opening.height];
  const x = element.x < opening.x - 1 ? opening.x : -FAR;
  const y = element.y < opening.y - 1 ? opening.y : -FAR;
  return {
    x,
    y,
    width: (element.x + element.width > right + 1 ? right : FAR) - x,
    height: (element.y + element.height > bottom + 1 ? bottom : FAR) - y,
  };
}

function canScroll(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  // The body's overflow is the viewport's, unless the root has its own.
  if (element === body && styleOf(documentElement).overflow === 'visible') return false;
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return overflows && /auto|scroll|hidden/.test(styleOf(element).overflow);
}

/** Innermost first. */
function findPorts(scene: Scene, changes: PageChanges, scroll: Scroll): Port[] {
  const ports: Port[] = [];
  let fixed: Element | undefined;
  let escapesTo: Element | null | undefined;
  for (const element of [scene.root, ...scene.ancestors]) {
    const view = viewOf(element);
    const { documentElement, scrollingElement } = element.ownerDocument;
    if (element === documentElement) {
      const carrier = fixed;
      const size = view === scene.app ? scene.viewport : { width: view.innerWidth, height: view.innerHeight };
      ports.push({
        isWindow: true,
        opening: () => ({ ...cornerOf(view, scene.app), ...size }),
        scrollBy: (x, y) =>
          carrier ? nudge(carrier, -x, -y, changes) : scroll(scrollingElement ?? element, x, y),
      });
      fixed = escapesTo = undefined;
      continue;
    }
    // Scrollers between a positioned box and the one that it is positioned in neither cut nor move it.
    if (fixed || (escapesTo && escapesTo !== element && escapesTo.contains(element))) continue;
    if (element !== scene.root && canScroll(element)) {
      changes.setStyle(element, { 'border-radius': '0' });
      ports.push({ opening: () => openingOf(element, scene.app), scrollBy: (x, y) => scroll(element, x, y) });
    }
    if (isFixedToViewport(element)) fixed = element;
    escapesTo = ['absolute', 'fixed'].includes(styleOf(element).position)
      ? (element as HTMLElement).offsetParent
      : undefined;
  }
  return ports;
}

/** How far to scroll for a stretch to be seen whole, or from its start if it is too long for that. */
function distanceToSee(start: number, length: number, from: number, room: number): number {
  return start < from ? start - from : Math.max(0, Math.min(start - from, start + length - from - room));
}

/** Brings any part of the picture into view, through all the scrollers and frames around it. */
export class Ports {
  readonly #scene: Scene;
  readonly #ports: Port[];

  constructor(scene: Scene, changes: PageChanges, scroll: Scroll) {
    this.#scene = scene;
    this.#ports = findPorts(scene, changes, scroll);
  }

  /** What can be seen of `part`. Both are measured from the picture's corner. */
  visible(part: Rectangle, ports = this.#ports): Rectangle {
    const {
      area: { x, y },
      root,
      app,
    } = this.#scene;
    return ports.reduce((seen, port) => {
      const opening = port.isWindow ? port.opening() : openToward(boxOf(root, app), port.opening());
      return intersect(seen, { ...opening, x: opening.x - x, y: opening.y - y });
    }, part);
  }

  /** Says whether it had to scroll. */
  reveal(part: Rectangle): boolean {
    let hasScrolled = false;
    for (const [index, port] of this.#ports.entries()) {
      const [wanted, shown] = [index, index + 1].map((count) =>
        this.visible(part, this.#ports.slice(0, count)),
      ) as [Rectangle, Rectangle];
      if (shown.width === wanted.width && shown.height === wanted.height) continue;
      const [{ area }, opening] = [this.#scene, port.opening()];
      const x = distanceToSee(area.x + wanted.x, wanted.width, opening.x, opening.width);
      const y = distanceToSee(area.y + wanted.y, wanted.height, opening.y, opening.height);
      if (x === 0 && y === 0) continue;
      port.scrollBy(x, y);
      const moved = this.#scene.area;
      hasScrolled ||= moved.x !== area.x || moved.y !== area.y;
    }
    return hasScrolled;
  }
}
