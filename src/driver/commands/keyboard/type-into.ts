import { ensureNotReadonly } from '../../dom/ensure.ts';
import type { Driver } from '../../driver.ts';
import { currentElement, runningCommandName } from '../../input/actionability/current-element.ts';
import { alignmentFor } from '../../input/actionability/scroll-behavior.ts';
import { whenActionable, type ActionOptions } from '../../input/actionability/when-actionable.ts';
import { isPlainBody } from '../../input/focus/focus.ts';
import { activeElementNear, notTypeableError, receivesKeys } from '../../input/keyboard/key-target.ts';
import type { Stroke } from '../../input/keyboard/parse-keys.ts';
import { Typist, type TypistOptions } from '../../input/keyboard/typist.ts';
import { mouse } from '../../input/pointer/mouse.ts';
import { retry } from '../../queue/retry.ts';
import { AFTER_ACTION, timeoutOf } from './subject.ts';

export interface Typing extends Omit<TypistOptions, 'force'> {
  strokes: Stroke[];
  pause(): Promise<void>;
  release: boolean;
}

/** An element that has focus takes keys even while it is covered or moving. */
function whenWritable(
  driver: Driver,
  subject: JQuery,
  index: number,
  options: ActionOptions,
): Promise<HTMLElement> {
  const scrollBehavior = options.scrollBehavior ?? driver.config.get('scrollBehavior');
  const alignment = alignmentFor(scrollBehavior, driver.follows('15.18'));
  const attempt = (): HTMLElement => {
    const element = currentElement(driver, subject, index);
    if (options.force) return element;
    if (alignment) element.scrollIntoView({ ...alignment, behavior: 'instant' });
    ensureNotReadonly(element, runningCommandName(driver));
    return element;
  };
  return retry(driver, attempt, { timeout: timeoutOf(driver, options) });
}

/** Gets a member of the subject ready for keys, clicking it if it lacks focus. */
async function takeFocus(
  driver: Driver,
  subject: JQuery,
  index: number,
  options: ActionOptions,
): Promise<HTMLElement> {
  const first = subject[index];
  if (first && isPlainBody(first)) return first;
  if (first && receivesKeys(first)) {
    const element = await whenWritable(driver, subject, index, options);
    if (receivesKeys(element)) return element;
  }

  const { element, clicked } = await whenActionable(
    driver,
    subject,
    options,
    (target) => {
      const clicked = receivesKeys(target.hit) ? undefined : target.hit;
      if (clicked) mouse.click({ ...target, element: clicked as HTMLElement, forced: true });
      return { element: target.element, clicked };
    },
    { index, writable: true },
  );
  if (!clicked) return element;
  await driver.activity.settle(AFTER_ACTION);
  if (!options.force && !activeElementNear(clicked)) throw notTypeableError(clicked);
  return element;
}

/** Types into one member of the subject. Resolves with that element as it was last queried. */
export async function typeInto(
  driver: Driver,
  subject: JQuery,
  index: number,
  options: ActionOptions,
  typing: Typing,
): Promise<HTMLElement> {
  const { signal } = driver.test;
  const element = await takeFocus(driver, subject, index, options);
  signal.throwIfAborted();

  const typist = new Typist(element, { ...typing, force: Boolean(options.force) });
  await typist.play(typing.strokes, typing.pause);
  if (typing.release) typist.releaseModifiers();
  await driver.activity.settle(AFTER_ACTION);
  signal.throwIfAborted();
  return element;
}
