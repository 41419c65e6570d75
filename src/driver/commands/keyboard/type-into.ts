import type { Driver } from '../../driver.ts';
import { whenActionable, type ActionOptions } from '../../input/actionability/when-actionable.ts';
import { isPlainBody } from '../../input/focus/focus.ts';
import { activeElementNear, notTypeableError, receivesKeys } from '../../input/keyboard/key-target.ts';
import type { Stroke } from '../../input/keyboard/parse-keys.ts';
import { Typist, type TypistOptions } from '../../input/keyboard/typist.ts';
import { mouse } from '../../input/pointer/mouse.ts';
import { letPageRespond } from '../pointer/action.ts';

export interface Typing extends Omit<TypistOptions, 'force'> {
  strokes: Stroke[];
  pause(): Promise<void>;
  release: boolean;
}

/** An element that has focus takes keys even while it is hidden, covered or moving. */
const WHEN_FOCUSED = { writable: true, enabled: false, visible: false, uncovered: false, still: false };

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
    const element = await whenActionable(driver, subject, options, (target) => target.element, {
      ...WHEN_FOCUSED,
      index,
    });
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
  await letPageRespond(driver);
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
  const element = await takeFocus(driver, subject, index, options);
  const typist = new Typist(element, { ...typing, force: Boolean(options.force) });
  await typist.play(typing.strokes, typing.pause);
  if (typing.release) typist.releaseModifiers();
  await letPageRespond(driver);
  return element;
}
