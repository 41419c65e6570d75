import { HIDDEN_TEXT } from '../../../protocol/secrets.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { keyForCharacter, NAMED_KEYS, type Key } from '../../input/keyboard/keys.ts';
import { charactersOf } from '../../input/keyboard/parse-keys.ts';
import { focusedElement } from '../../input/focus/focus.ts';
import { isPasswordField } from '../../input/keyboard/editing/field-kinds.ts';

/** `Cypress.Keyboard.Keys` */
export const PRESSABLE_KEYS = {
  UP: 'ArrowUp',
  DOWN: 'ArrowDown',
  LEFT: 'ArrowLeft',
  RIGHT: 'ArrowRight',
  ESC: 'Escape',
  END: 'End',
  HOME: 'Home',
  PAGEDOWN: 'PageDown',
  PAGEUP: 'PageUp',
  ENTER: 'Enter',
  TAB: 'Tab',
  BACKSPACE: 'Backspace',
  DELETE: 'Delete',
  INSERT: 'Insert',
  SPACE: 'Space',
} as const;

/** A character of several code points is pressed as one key for each. */
function keysFor(name: unknown): Key[] {
  const named = Object.values(PRESSABLE_KEYS).find((known) => known === name);
  if (named) return [NAMED_KEYS[named]];
  const text = typeof name === 'number' ? String(name) : name;
  if (typeof text === 'string' && charactersOf(text).length === 1) return [...text].map(keyForCharacter);
  throw usageError(
    `\`${String(name)}\` is not supported by \`cy.press()\`. ` +
      'Pass one character or a member of `Cypress.Keyboard.Keys`; for longer text use `cy.type()`.',
  );
}

export async function press(driver: Driver, name: unknown, options?: { log?: boolean }): Promise<null> {
  const { appFrame, appWindow, appDocument } = driver.frames;
  const { signal } = driver.test;
  const focused = focusedElement(appDocument);
  const isSecret =
    options?.log === false || (focused && isPasswordField(focused) && String(name).length === 1);
  const message = isSecret ? HIDDEN_TEXT : String(name);
  driver.log.start({ message, hidden: options?.log === false, consoleProps: () => ({ Key: message }) });

  if (isSecret && focused && String(name).length === 1) driver.log.secrets.addField(focused);

  const keys = keysFor(name);
  // The browser sends real keys to whichever frame has focus.
  if (document.activeElement !== appFrame) appWindow.focus();
  for (const { key, code, keyCode, text } of keys) {
    await driver.host.pressKey({ key, code, keyCode, text });
    signal.throwIfAborted();
  }
  return null;
}
