export type Direction = 'backward' | 'forward';

/** The steps of `Selection.modify`, and `field` for the very start or end. */
export type Step = 'character' | 'line' | 'lineboundary' | 'field';

/**
 * What keys do to one kind of field. `insert` and `delete` return whether the caller has an `input`
 * event to fire: not when nothing changed, nor when the browser has already fired its own.
 */
export interface Editor {
  insert(text: string): boolean;
  delete(direction: Direction): boolean;
  moveCaret(direction: Direction, step: Step): void;
  selectAll(): void;
}
