import { HIDDEN_TEXT } from '../../protocol/secrets.ts';
import { ensureSingle, finishAction, letPageRespond } from '../commands/pointer/action.ts';
import { describeElement } from '../dom/describe.ts';
import { wrap } from '../dom/jquery.ts';
import { isTextLike } from '../dom/traits.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { type ActionOptions, whenActionable } from '../input/actionability/when-actionable.ts';
import { focusElement } from '../input/focus/focus.ts';
import { commitPendingChange, noteEdit } from '../input/focus/pending-change.ts';
import { isPasswordField, type TextControl } from '../input/keyboard/editing/field-kinds.ts';
import { readValue, writeValue } from '../input/keyboard/editing/native-value.ts';
import { viewOf } from '../input/pointer/view.ts';

function setContent(element: HTMLElement, text: string): void {
  const { ownerDocument } = element;
  focusElement(element);
  if (element.isContentEditable) {
    ownerDocument.getSelection()?.selectAllChildren(element);
    ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text);
    return;
  }
  const control = element as TextControl;
  noteEdit(control, readValue(control));
  writeValue(control, text);
  const init = { bubbles: true, composed: true, inputType: 'insertFromPaste', data: text };
  control.dispatchEvent(new (viewOf(control).InputEvent)('input', init));
  // A slider or a picker announces its change at once, a text field when it is left.
  if (!isTextLike(control)) commitPendingChange();
}

/** `.fill()` gives a field its whole value at once, as pasting does, or as a slider or a colour picker does. */
export async function fill(
  driver: Driver,
  subject: JQuery,
  text: unknown,
  options: ActionOptions = {},
): Promise<unknown> {
  const isSecret = options.log === false || subject.toArray().some(isPasswordField);
  if (isSecret) driver.log.secrets.add({ text: String(text), isTyped: true });
  const log = driver.log.start({
    message: isSecret ? HIDDEN_TEXT : text,
    $el: subject,
    hidden: options.log === false,
  });
  log.snapshot('before');
  ensureSingle(subject, 'fill');
  if (typeof text !== 'string') throw usageError('`.fill()` takes the text that the field should hold.');
  if (!isTextLike(subject[0]!) && !subject.is('input[type=range], input[type=color]')) {
    throw usageError(
      `\`.fill()\` needs a field that holds a value, but got \`${describeElement(subject, 'short')}\`.`,
    );
  }
  const act = ({ element }: { element: HTMLElement }): HTMLElement => {
    setContent(element, text);
    return element;
  };
  const element = await whenActionable(driver, subject, options, act, { writable: true });
  await letPageRespond(driver);
  return finishAction(driver, wrap(element), options);
}
