import type { Direction, Editor, Step } from './editor.ts';

const EDITING_HOST = '[contenteditable]:not([contenteditable="false"])';

/** The element that has focus while the caret is in this one. */
export function editingHostOf(element: Element): Element {
  return element.closest(EDITING_HOST) ?? element.ownerDocument.documentElement;
}

/** Edits `contenteditable` and design-mode content through the browser's own editing commands. */
export class RichTextEditor implements Editor {
  constructor(private readonly element: Element) {}

  insert(text: string): boolean {
    this.execute('insertText', text);
    return false;
  }

  delete(direction: Direction): boolean {
    const { selection } = this;
    if (selection?.toString() === '') selection.modify('extend', direction, 'character');
    const nothingAhead = direction === 'forward' && selection?.toString() === '' && selection.isCollapsed;
    if (!nothingAhead) this.execute('delete');
    return false;
  }

  moveCaret(direction: Direction, step: Step): void {
    const { selection } = this;
    if (!selection) return;
    if (step !== 'field') {
      selection.modify('move', direction, step);
      return;
    }

    // Selecting everything puts the ends inside the first and last text, where editors expect a caret.
    if (this.element.matches(EDITING_HOST)) this.selectAll();
    else selection.selectAllChildren(this.element);
    if (selection.rangeCount === 0) return;
    if (direction === 'backward') selection.collapseToStart();
    else selection.collapseToEnd();
  }

  selectAll(): void {
    this.execute('selectAll');
  }

  private get selection(): Selection | null {
    return this.element.ownerDocument.getSelection();
  }

  private execute(command: string, value?: string): void {
    Document.prototype.execCommand.call(this.element.ownerDocument, command, false, value);
  }
}
