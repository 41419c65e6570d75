import { HIDDEN_TEXT } from '../../../protocol/secrets.ts';
import { inspect } from '../../dom/inspect.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { focusedElement } from '../../input/focus/focus.ts';
import { isPasswordField, isTextControl } from '../../input/keyboard/editing/field-kinds.ts';
import { readValue } from '../../input/keyboard/editing/native-value.ts';
import { parseKeys } from '../../input/keyboard/parse-keys.ts';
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

/** Keys such as `{enter}` are no part of the secret, and divide it. */
export function keepSecret(
  { log }: Driver,
  value: unknown,
  { parseSpecialCharSequences }: TypeOptions,
): void {
  if (typeof value !== 'string' && typeof value !== 'number') return;
  const text = String(value);
  const parts = parseSpecialCharSequences === false ? [text] : text.replaceAll('{{}', '\0').split(/\{.+?\}/);
  for (const part of parts) log.secrets.add({ text: part.replaceAll('\0', '{'), isTyped: true });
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
  if (secret) keepSecret(driver, value, options);
  const secretFields = new Set<Element>();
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
  log.snapshot('before');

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
        keepSecret(driver, value, options);
        log.set({ message: shownText() });
      }
      if (!secret) return keyLog.add(event, key, target);
      if (event.type !== 'beforeinput' || !key.text?.trim()) return;
      secretFields.add(target);
      driver.log.secrets.addField(target);
    },
  });
  // The app may have formatted it, as it does a card number.
  for (const field of secretFields)
    if (isTextControl(field)) driver.log.secrets.add({ text: readValue(field) });
  log.snapshot('after');
  return finishAction(driver, element === subject[0] ? subject : wrap(element), options);
}
