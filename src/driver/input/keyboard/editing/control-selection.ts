import { isInput, type TextControl } from './field-kinds.ts';
import { readValue } from './native-value.ts';

export interface TextRange {
  start: number;
  end: number;
}

/** Browsers hide the selection of `email`, `number` and date inputs from scripts, so it is tracked here. */
const hiddenSelections = new WeakMap<TextControl, TextRange>();

export function selectionOf(control: TextControl): TextRange {
  const { selectionStart, selectionEnd } = control;
  if (selectionStart !== null && selectionEnd !== null) return { start: selectionStart, end: selectionEnd };

  const { length } = readValue(control);
  const untouched = control.type === 'number' ? length : 0;
  const { start, end } = hiddenSelections.get(control) ?? { start: untouched, end: untouched };
  return { start: Math.min(start, length), end: Math.min(end, length) };
}

export function select(control: TextControl, start: number, end: number = start): void {
  if (control.selectionStart === null) hiddenSelections.set(control, { start, end });
  else if (isInput(control)) HTMLInputElement.prototype.setSelectionRange.call(control, start, end);
  else HTMLTextAreaElement.prototype.setSelectionRange.call(control, start, end);
}

export function selectWholeValue(control: TextControl): void {
  select(control, 0, readValue(control).length);
}
