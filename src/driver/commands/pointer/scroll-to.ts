import { ensureScrollable } from '../../dom/ensure.ts';
import { inspect } from '../../dom/inspect.ts';
import { wrap } from '../../dom/jquery.ts';
import { firstOf, isElement, isWindow } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { fractionsOf } from '../../input/actionability/coordinates.ts';
import { currentElement } from '../../input/actionability/current-element.ts';
import { retry } from '../../queue/retry.ts';
import { isObject } from '../../values.ts';
import { finishAction, startActionLog } from './action.ts';
import { readMotion, scrollerOf, scrollOver, scrollRangeOf, type ScrollOptions } from './scroller.ts';

interface ScrollToOptions extends ScrollOptions {
  ensureScrollable?: unknown;
}

/** Pixels, as `250` or `'250px'`, or a percentage, as `'50%'`. */
type Distance = number | string;

function isDistance(value: unknown): value is Distance {
  return Number.isFinite(parseFloat(String(value)));
}

function readTarget(xOrPosition: unknown, y: unknown): [x: Distance, y: Distance] {
  if (typeof xOrPosition === 'string' && !isDistance(xOrPosition)) {
    const [across, down] = fractionsOf(xOrPosition);
    return [`${across * 100}%`, `${down * 100}%`];
  }
  if (isDistance(xOrPosition) && isDistance(y)) return [xOrPosition, y];
  throw usageError(
    '`cy.scrollTo()` must be called with a valid `position`: a name, pixels or a percentage. ' +
      `Your position was: \`${inspect(xOrPosition)}, ${inspect(y)}\``,
  );
}

function toPixels(distance: Distance, range: number): number {
  const amount = parseFloat(String(distance));
  return String(distance).endsWith('%') ? (amount / 100) * range : amount;
}

export async function scrollTo(
  driver: Driver,
  subject: unknown,
  [first, second, third]: unknown[],
): Promise<unknown> {
  const options: ScrollToOptions = (isObject(second) ? second : third) ?? {};
  const [x, y] = readTarget(first, isObject(second) ? 0 : (second ?? 0));
  const motion = readMotion(options, 'scrollTo');
  const { ensureScrollable: mustScroll = true } = options;
  if (typeof mustScroll !== 'boolean') {
    throw usageError(
      `\`cy.scrollTo()\` \`ensureScrollable\` option must be a boolean. You passed: \`${String(mustScroll)}\``,
    );
  }
  if (isElement(subject) && wrap(subject).length > 1) {
    throw usageError(
      `\`cy.scrollTo()\` can only be used to scroll 1 element, you tried to scroll ${wrap(subject).length} elements.`,
    );
  }
  const log = startActionLog(driver, wrap(subject), options);

  const container = await retry(
    driver,
    () => {
      const found = isElement(subject)
        ? currentElement(driver, wrap(subject))
        : ((firstOf(subject) as Window | undefined) ?? driver.frames.appWindow);
      if (mustScroll) ensureScrollable(found, 'scrollTo');
      return found;
    },
    options,
  );

  const scroller = isWindow(container) ? container : scrollerOf(container);
  const range = scrollRangeOf(scroller);
  await scrollOver(driver, scroller, { x: toPixels(x, range.x), y: toPixels(y, range.y) }, motion);
  log.snapshot('after');
  return finishAction(driver, isWindow(container) ? container : wrap(container), options);
}
