import { describeElement } from '../../dom/describe.ts';
import { isFocusable, isTextLike } from '../../dom/traits.ts';
import { usageError } from '../../errors/command-error.ts';
import { activeElementIn } from '../focus/focus.ts';
import { isRichText } from './editing/field-kinds.ts';
import { editingHostOf } from './editing/rich-text-editor.ts';

/** The active element of the subject's own document or shadow root. */
export function activeElementNear(subject: Element): Element | null {
  return activeElementIn((subject.isConnected ? subject.getRootNode() : subject.ownerDocument) as Document);
}

/** Whether keys already go to the element, so that it needs no click first. */
export function receivesKeys(element: Element): boolean {
  const active = activeElementNear(element);
  if (!element.ownerDocument.hasFocus()) return false;
  if (isFocusable(element)) return active === element;
  if (!isRichText(element) || active !== editingHostOf(element)) return false;

  const selection = element.ownerDocument.getSelection();
  return !!selection?.rangeCount && element.contains(selection.getRangeAt(0).commonAncestorContainer);
}

export function notTypeableError(element: Element): Error {
  const shown = `The element typed into was:\n\n> \`${describeElement(element)}\``;
  if (isTextLike(element as HTMLElement)) {
    return usageError(
      `\`cy.type()\` failed because it targeted a disabled element.\n\n${shown}\n\n` +
        'It did not take focus. Remove its `disabled` attribute, or pass `{ force: true }`.',
    );
  }
  return usageError(
    `\`cy.type()\` failed because it requires a valid typeable element.\n\n${shown}\n\n` +
      'Type into a form field, a link, `body`, or an element with `tabindex` or `contenteditable`.',
  );
}

export function ensureTypeable(element: Element, force: boolean): void {
  if (element.localName === 'body' || isFocusable(element)) return;
  if (!(force && isTextLike(element as HTMLElement))) throw notTypeableError(element);
}
