import { isRichText } from './editing/field-kinds.ts';
import type { Key } from './keys.ts';
import { heldModifiers } from './modifiers.ts';

export type KeyEventType = 'keydown' | 'keypress' | 'beforeinput' | 'textInput' | 'input' | 'keyup';

type View = Window & typeof globalThis;

const LEFT_SIDE = 1;

function commonInit(view: View): UIEventInit {
  return { view, bubbles: true, composed: true, cancelable: true };
}

function keyboardEvent(view: View, type: string, key: Key): Event {
  const charCode = type === 'keypress' ? (key.text?.charCodeAt(0) ?? 0) : 0;
  const keyCode = type === 'keypress' ? charCode : key.keyCode;
  return new view.KeyboardEvent(type, {
    ...commonInit(view),
    ...heldModifiers(),
    key: key.key,
    code: key.code,
    location: key.modifier ? LEFT_SIDE : 0,
    keyCode,
    charCode,
    which: keyCode,
  });
}

function textInputEvent(view: View, { key, text }: Key): Event {
  // TextEvent has no constructor.
  const event = view.document.createEvent('TextEvent');
  event.initTextEvent('textInput', true, true, view, key === 'Enter' ? '↵' : text);
  return event;
}

function inputTypeOf(target: Element, { key }: Key): string {
  if (key === 'Enter') return isRichText(target) ? 'insertParagraph' : 'insertLineBreak';
  if (key !== 'Backspace' && key !== 'Delete') return 'insertText';
  const { ctrlKey, shiftKey } = heldModifiers();
  const extent = ctrlKey ? (shiftKey ? 'HardLine' : 'Word') : 'Content';
  return `delete${extent}${key === 'Delete' ? 'Forward' : 'Backward'}`;
}

/** Builds one of a key's events with the properties that Cypress gives it. */
export function createKeyEvent(target: Element, type: KeyEventType, key: Key): Event {
  const view = target.ownerDocument.defaultView ?? window;
  const data = key.key === 'Enter' ? null : key.text;
  switch (type) {
    case 'textInput':
      return textInputEvent(view, key);
    case 'beforeinput':
      return new view.InputEvent(type, { ...commonInit(view), data, inputType: inputTypeOf(target, key) });
    case 'input':
      return new view.InputEvent(type, { ...commonInit(view), data, cancelable: false });
    default:
      return keyboardEvent(view, type, key);
  }
}
