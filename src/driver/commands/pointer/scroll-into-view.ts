import { inspect } from '../../dom/inspect.ts';
import { isScrollable } from '../../dom/traits.ts';
import { ancestorsOf, isPageRoot } from '../../dom/tree.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { distanceBetween } from '../../input/actionability/coordinates.ts';
import { viewOf } from '../../input/pointer/view.ts';
import { nextFrame } from '../../timers.ts';
import { isObject } from '../../values.ts';
import { finishAction, startActionLog } from './action.ts';
import { readMotion, scrollOffsetOf, scrollOver, type ScrollOptions } from './scroller.ts';

interface ScrollIntoViewOptions extends ScrollOptions {
  offset?: number | { top?: number; left?: number };
}

/** Brings a scroll container to the top of whatever scrolls around it. True if that moved it. */
function revealContainer(container: HTMLElement): boolean {
  const before = container.getBoundingClientRect();
  container.scrollIntoView({ behavior: 'instant' });
  return distanceBetween(before, container.getBoundingClientRect()) > 0;
}

/** Scrolls the element to the top left corner of its nearest scroll container. */
export async function scrollIntoView(driver: Driver, subject: JQuery, given: unknown = {}): Promise<unknown> {
  if (!isObject(given)) {
    throw usageError(
      `\`cy.scrollIntoView()\` can only be called with an \`options\` object. Your argument was: \`${inspect(given)}\``,
    );
  }
  if (subject.length > 1) {
    throw usageError(
      `\`cy.scrollIntoView()\` can only be used to scroll to 1 element, you tried to scroll to ${subject.length} elements.`,
    );
  }
  const options: ScrollIntoViewOptions = given;
  const motion = readMotion(options, 'scrollIntoView');
  const { offset = 0 } = options;
  const { top = 0, left = 0 } = typeof offset === 'number' ? { top: offset, left: offset } : offset;
  const log = startActionLog(driver, subject, options);

  const element = subject[0] as HTMLElement;
  const container = ancestorsOf(element).find((each) => !isPageRoot(each) && isScrollable(each));
  const outerScroll = container && revealContainer(container) ? nextFrame() : undefined;

  const scroller = container ?? viewOf(element);
  const corner = container?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const box = element.getBoundingClientRect();
  const current = scrollOffsetOf(scroller);
  const goal = { x: current.x + box.x - corner.x + left, y: current.y + box.y - corner.y + top };
  await Promise.all([outerScroll, scrollOver(driver, scroller, goal, motion)]);
  log.snapshot('after');
  return finishAction(driver, subject, options);
}
