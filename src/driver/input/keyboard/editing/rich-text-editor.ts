import { isElementNode } from '../../../dom/types.ts';
import type { Direction, Editor, Step } from './editor.ts';

const EDITING_HOST = '[contenteditable]:not([contenteditable="false"])';

/** The element that has focus while the caret is in this one. */
export function editingHostOf(element: Element): Element {
  return element.closest(EDITING_HOST) ?? element.ownerDocument.documentElement;
}

function collapseInside(selection: Selection, parent: Node, direction: Direction): void {
  const children = [...parent.childNodes].filter(
    (child) => isElementNode(child) || child.textContent?.trim(),
  );
  const edge = children.at(direction === 'backward' ? 0 : -1);
  if (!edge) return;
  if (edge.nodeType === Node.TEXT_NODE) {
    selection.collapse(edge, direction === 'backward' ? 0 : edge.textContent?.length);
  } else if (edge.hasChildNodes() && (edge as HTMLElement).isContentEditable) {
    collapseInside(selection, edge, direction);
  } else {
    // A final <br> only holds its line open, so the caret belongs before it.
    const goesAfter = direction === 'forward' && edge.nodeName !== 'BR';
    selection.collapse(parent, [...parent.childNodes].indexOf(edge) + Number(goesAfter));
  }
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
    const isHost = this.element.matches(EDITING_HOST);
    if (isHost) this.selectAll();
    else selection.selectAllChildren(this.element);
    if (selection.rangeCount === 0) return;
    if (direction === 'backward') selection.collapseToStart();
    else selection.collapseToEnd();
    // Firefox leaves them outside the host's children.
    if (isHost && selection.anchorNode === this.element) collapseInside(selection, this.element, direction);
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
