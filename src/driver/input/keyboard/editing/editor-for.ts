import { ControlEditor } from './control-editor.ts';
import type { Editor } from './editor.ts';
import { isButton, isCheckable, isRichText, isTextControl } from './field-kinds.ts';
import { RichTextEditor } from './rich-text-editor.ts';

/** Undefined for an element that has nothing to edit, such as a button or a link. */
export function editorFor(element: Element): Editor | undefined {
  if (isRichText(element)) return new RichTextEditor(element);
  if (!isTextControl(element) || element.type === 'file') return undefined;
  return isButton(element) || isCheckable(element) ? undefined : new ControlEditor(element);
}
