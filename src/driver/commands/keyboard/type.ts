import { inspect } from '../../dom/inspect.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { focusedElement } from '../../input/focus/focus.ts';
import { isPasswordField } from '../../input/keyboard/editing/field-kinds.ts';
import { HIDDEN_TEXT, parseKeys } from '../../input/keyboard/parse-keys.ts';
import { ensureSingle, finishAction } from '../pointer/action.ts';
import { KeyLog } from './key-log.ts';
import type { KeyboardSettings } from './keyboard-settings.ts';
import { typeInto } from './type-into.ts';

export interface TypeOptions extends ActionOptions {
  delay?: unknown;
  parseSpecialCharSequences?: boolean;
  release?: boolean;
}

function textOf(value: unknown): string {
  if (value === '') {
    throw usageError('`cy.type()` cannot accept an empty string. To empty a field, use `cy.clear()`.');
  }
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  throw usageError(`\`cy.type()\` can only accept a string or number. You passed in: \`${inspect(value)}\``);
}

/** Looks at the element, the field of a label, and the fields inside a wrapper. */
function leadsToPassword(element: HTMLElement): boolean {
  const fields =
    element.localName === 'body'
      ? [focusedElement(element.ownerDocument)]
      : [element, (element as HTMLLabelElement).control, ...element.querySelectorAll('input')];
  return fields.some((field) => field && isPasswordField(field));
}

export async function type(
  driver: Driver,
  settings: KeyboardSettings,
  subject: JQuery,
  value: unknown,
  options: TypeOptions,
): Promise<unknown> {
  let secret = options.log === false || subject.toArray().some(leadsToPassword);
  const shownText = (): string => (secret ? HIDDEN_TEXT : String(value));
  const keyLog = new KeyLog();
  const log = driver.log.start({
    message: shownText(),
    $el: subject,
    hidden: options.log === false,
    consoleProps: () => ({
      Typed: shownText(),
      'Applied To': subject[0],
      ...(secret ? {} : { table: { 1: { name: 'Keyboard Events', data: keyLog.rows } } }),
    }),
  });
  log.snapshot('before', { next: 'after' });

  ensureSingle(subject, 'type');
  const text = textOf(value);
  const element = await typeInto(driver, subject, 0, options, {
    pause: settings.pauseBetweenKeys(options.delay),
    strokes: parseKeys(text, { sequences: options.parseSpecialCharSequences, secret }),
    release: options.release !== false,
    shownText: shownText(),
    onEvent(event, key, target) {
      if (!secret && isPasswordField(target)) {
        secret = true;
        log.set({ message: shownText() });
      }
      if (!secret) keyLog.add(event, key, target);
    },
  });
  return finishAction(driver, element === subject[0] ? subject : wrap(element), options);
}
