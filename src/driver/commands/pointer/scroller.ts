import { wrap } from '../../dom/jquery.ts';
import { isScrollable } from '../../dom/traits.ts';
import { isPageRoot } from '../../dom/tree.ts';
import { isWindow } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { distanceBetween, type Point } from '../../input/actionability/coordinates.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { viewOf } from '../../input/pointer/view.ts';
import { nextFrame, now } from '../../timers.ts';

export type Scroller = Window | HTMLElement;

export interface ScrollOptions extends ActionOptions {
  duration?: number | string;
  easing?: string;
  axis?: 'x' | 'y' | 'xy';
}

export interface ScrollMotion {
  duration: number;
  ease: (progress: number) => number;
  axis: string;
}

const EASINGS = new Map<unknown, ScrollMotion['ease']>([
  ['linear', (progress) => progress],
  ['swing', (progress) => (1 - Math.cos(progress * Math.PI)) / 2],
]);

export function readMotion(
  { duration = 0, easing = 'swing', axis = 'xy' }: ScrollOptions,
  name: string,
): ScrollMotion {
  const milliseconds = parseFloat(String(duration));
  if (!Number.isFinite(milliseconds)) {
    throw usageError(
      `\`cy.${name}()\` must be called with a valid \`duration\`, in milliseconds. Your duration was: \`${duration}\``,
    );
  }
  const ease = EASINGS.get(easing);
  if (!ease) {
    throw usageError(
      `\`cy.${name}()\` must be called with a valid \`easing\`, \`swing\` or \`linear\`. Your easing was: \`${easing}\``,
    );
  }
  return { duration: milliseconds, ease, axis };
}

/** Page roots and frames scroll through their window, unless the body scrolls by itself. */
export function scrollerOf(element: HTMLElement): Scroller {
  if (element.localName === 'iframe') return (element as HTMLIFrameElement).contentWindow ?? element;
  const { body, documentElement } = element.ownerDocument;
  const bodyScrolls =
    element === body && isScrollable(body) && getComputedStyle(documentElement).overflow !== 'visible';
  return isPageRoot(element) && !bodyScrolls ? viewOf(element) : element;
}

export function scrollOffsetOf(scroller: Scroller): Point {
  return isWindow(scroller)
    ? { x: scroller.scrollX, y: scroller.scrollY }
    : { x: scroller.scrollLeft, y: scroller.scrollTop };
}

/** The distances that percentages refer to. */
export function scrollRangeOf(scroller: Scroller): Point {
  if (!isWindow(scroller)) {
    const box = wrap(scroller);
    return { x: scroller.scrollWidth - (box.width() ?? 0), y: scroller.scrollHeight - (box.height() ?? 0) };
  }
  const { documentElement: root, body } = scroller.document;
  return {
    x: Math.max(root.scrollWidth, body.scrollWidth) - Math.min(root.clientWidth, body.clientWidth),
    y: Math.max(root.scrollHeight, body.scrollHeight) - Math.min(root.clientHeight, body.clientHeight),
  };
}

/** Scrolls over the motion's duration, and resolves once the page has had its scroll events. */
export async function scrollOver(
  driver: Driver,
  scroller: Scroller,
  goal: Point,
  motion: ScrollMotion,
): Promise<void> {
  const { signal } = driver.test;
  const from = scrollOffsetOf(scroller);
  const range = scrollRangeOf(scroller);
  const start = now();
  const offsetAt = (axis: keyof Point, progress: number): number | undefined => {
    if (!motion.axis.includes(axis)) return undefined;
    return Math.round(from[axis] + (Math.min(goal[axis], range[axis]) - from[axis]) * motion.ease(progress));
  };

  for (let progress = 0; progress < 1;) {
    progress = motion.duration > 0 ? Math.min(1, (now() - start) / motion.duration) : 1;
    scroller.scrollTo({ left: offsetAt('x', progress), top: offsetAt('y', progress), behavior: 'instant' });
    if (progress < 1 || distanceBetween(from, scrollOffsetOf(scroller)) > 0) await nextFrame();
    signal.throwIfAborted();
  }
}
