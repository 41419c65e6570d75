import { caretAfterStep } from './caret-positions.ts';
import { select, selectionOf, selectWholeValue, type TextRange } from './control-selection.ts';
import type { Direction, Editor, Step } from './editor.ts';
import { isTextarea, type TextControl } from './field-kinds.ts';
import { readValue, writeValue } from './native-value.ts';

/** In Firefox the document's selection does not reach into a textarea. */
const SELECTION_ENTERS_CONTROLS = !('mozInnerScreenX' in window);

/** Edits the value of an `<input>` or `<textarea>`. */
export class ControlEditor implements Editor {
  constructor(private readonly control: TextControl) {}

  insert(text: string): boolean {
    const range = selectionOf(this.control);
    const { maxLength } = this.control;
    const isFull = maxLength >= 0 && readValue(this.control).length >= maxLength;
    if (isFull && range.start === range.end) return false;
    this.replace(range, text);
    return true;
  }

  delete(direction: Direction): boolean {
    const range = selectionOf(this.control);
    if (range.start === range.end) {
      const edge = direction === 'backward' ? 'start' : 'end';
      range[edge] = caretAfterStep(readValue(this.control), range[edge], direction, 'character');
    }
    if (range.start === range.end) return false;
    this.replace(range, '');
    return true;
  }

  moveCaret(direction: Direction, step: Step): void {
    const { control } = this;
    if ((step === 'line' || step === 'lineboundary') && this.browserCanMoveByLine()) {
      control.ownerDocument.getSelection()?.modify('move', direction, step);
      return;
    }
    if (step === 'line' && !isTextarea(control)) return;

    const { start, end } = selectionOf(control);
    const caret = direction === 'backward' ? start : end;
    const onlyCollapses = step === 'character' && start !== end;
    select(control, onlyCollapses ? caret : caretAfterStep(readValue(control), caret, direction, step));
  }

  selectAll(): void {
    selectWholeValue(this.control);
  }

  /** Only the browser knows where a textarea's lines wrap. */
  private browserCanMoveByLine(): boolean {
    return SELECTION_ENTERS_CONTROLS && isTextarea(this.control) && this.control.matches(':focus');
  }

  private replace({ start, end }: TextRange, text: string): void {
    const value = readValue(this.control);
    writeValue(this.control, value.slice(0, start) + text + value.slice(end));
    select(this.control, start + text.length);
  }
}
