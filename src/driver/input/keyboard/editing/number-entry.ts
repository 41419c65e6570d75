import { selectionOf } from './control-selection.ts';
import { readValue } from './native-value.ts';

const NUMBER = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;
const NUMBER_CHARACTER = /^[-+e\d.]$/i;

/** A number input drops a value such as `-` or `1.`, so such characters wait for the digit that follows. */
export class NumberEntry {
  private waiting = '';

  /** The text to insert now that this character has been typed, if any. */
  add(input: HTMLInputElement, character: string): string | undefined {
    const text = this.waiting + character;
    const value = readValue(input);
    const { start, end } = selectionOf(input);
    if (NUMBER.test(value.slice(0, start) + text + value.slice(end))) {
      this.waiting = '';
      return text;
    }
    if (NUMBER_CHARACTER.test(character)) this.waiting = text;
    return undefined;
  }
}
