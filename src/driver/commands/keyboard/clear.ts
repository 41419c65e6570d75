import { describeElement } from '../../dom/describe.ts';
import { wrap } from '../../dom/jquery.ts';
import { isTextLike } from '../../dom/traits.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import {
  whenActionable,
  type ActionOptions,
  type ActionTarget,
} from '../../input/actionability/when-actionable.ts';
import { activeElementNear } from '../../input/keyboard/key-target.ts';
import { parseKeys } from '../../input/keyboard/parse-keys.ts';
import { finishAction, startActionLog } from '../pointer/action.ts';
import type { KeyboardSettings } from './keyboard-settings.ts';
import { typeInto } from './type-into.ts';

const CLEARING_KEYS = '{selectAll}{del}';

/** Cypress clears through a wrapper only if a field lies at its centre and something has focus already. */
function ensureWrapsField({ element, hit, forced }: ActionTarget): void {
  if (isTextLike(hit as HTMLElement) && (forced || activeElementNear(hit))) return;
  throw new CommandError(
    '`cy.clear()` failed because it requires a valid clearable element.\n\n' +
      `The element cleared was:\n\n> \`${describeElement(element)}\`\n\n` +
      'Call it on a text input, a textarea or an element with `contenteditable`.',
  );
}

export async function clear(
  driver: Driver,
  settings: KeyboardSettings,
  subject: JQuery,
  options: ActionOptions,
): Promise<unknown> {
  const typing = {
    strokes: parseKeys(CLEARING_KEYS),
    shownText: CLEARING_KEYS,
    pause: settings.pauseBetweenKeys(undefined),
    release: true,
  };
  const cleared: HTMLElement[] = [];
  for (const [index, element] of subject.toArray().entries()) {
    const log = startActionLog(driver, wrap(element), options);
    if (!isTextLike(element)) {
      const rules = { index, writable: true, checkTarget: ensureWrapsField };
      await whenActionable(driver, subject, options, () => {}, rules);
    }
    cleared.push(await typeInto(driver, subject, index, options, typing));
    log.snapshot('after').end();
  }
  const wasReplaced = cleared.some((element, index) => element !== subject[index]);
  return finishAction(driver, wasReplaced ? wrap(cleared) : subject, options);
}
