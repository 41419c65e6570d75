export type TextControl = HTMLInputElement | HTMLTextAreaElement;

const BUTTON_TYPES = new Set(['button', 'image', 'reset', 'submit']);

export function isInput(element: Element): element is HTMLInputElement {
  return element.localName === 'input';
}

export function isTextarea(element: Element): element is HTMLTextAreaElement {
  return element.localName === 'textarea';
}

export function isTextControl(element: Element): element is TextControl {
  return isInput(element) || isTextarea(element);
}

/** Content that the browser edits as HTML: `contenteditable`, or a document in design mode. */
export function isRichText(element: Element): boolean {
  if (isTextControl(element)) return false;
  return (element as HTMLElement).isContentEditable || element.ownerDocument.designMode === 'on';
}

export function isReadOnly(element: Element): boolean {
  return isTextControl(element) && element.readOnly;
}

export function isButton(element: Element): boolean {
  return element.localName === 'button' || (isInput(element) && BUTTON_TYPES.has(element.type));
}

export function isCheckable(element: Element): element is HTMLInputElement {
  return isInput(element) && (element.type === 'checkbox' || element.type === 'radio');
}

export function isPasswordField(element: Element): boolean {
  return isInput(element) && element.type === 'password';
}
