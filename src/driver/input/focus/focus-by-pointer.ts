import { isFocusable } from '../../dom/traits.ts';
import { ancestorsOf } from '../../dom/tree.ts';
import { selectionOf } from '../keyboard/editing/control-selection.ts';
import { editorFor } from '../keyboard/editing/editor-for.ts';
import { isTextControl } from '../keyboard/editing/field-kinds.ts';
import { blurElement, focusedElement, focusElement } from './focus.ts';

/** What an uncancelled `mousedown` on the element does: moves focus, then puts the caret after any text. */
export function focusByPointer(element: Element): void {
  const focused = focusedElement(element.ownerDocument);
  const target = [element, ...ancestorsOf(element)].find(isFocusable);
  if (target && target !== focused) focusElement(target, { preventScroll: true });
  else if (!target && focused) blurElement(focused);

  if (!hasSelectedText(element)) editorFor(element)?.moveCaret('forward', 'field');
}

/** A field that selects its own text on focus keeps that selection. */
function hasSelectedText(element: Element): boolean {
  if (!isTextControl(element)) return false;
  const { start, end } = selectionOf(element);
  return start !== end;
}
