import type { Direction, Step } from './editor.ts';

let graphemes: Intl.Segmenter | undefined;

function pastCharacter(text: string, caret: number, direction: Direction): number {
  graphemes ??= new Intl.Segmenter();
  const character = graphemes.segment(text).containing(direction === 'backward' ? caret - 1 : caret);
  if (!character) return caret;
  return direction === 'backward' ? character.index : character.index + character.segment.length;
}

function lineStart(text: string, caret: number): number {
  return text.slice(0, caret).lastIndexOf('\n') + 1;
}

function lineEnd(text: string, caret: number): number {
  const lineBreak = text.indexOf('\n', caret);
  return lineBreak === -1 ? text.length : lineBreak;
}

function onAdjacentLine(text: string, caret: number, direction: Direction): number {
  const start = lineStart(text, caret);
  const end = lineEnd(text, caret);
  if (direction === 'backward' && start === 0) return 0;
  if (direction === 'forward' && end === text.length) return end;
  const adjacentStart = direction === 'backward' ? lineStart(text, start - 1) : end + 1;
  return Math.min(adjacentStart + caret - start, lineEnd(text, adjacentStart));
}

/** Where a caret in plain text lands after one step. Only line breaks end a line; wrapping does not. */
export function caretAfterStep(text: string, caret: number, direction: Direction, step: Step): number {
  switch (step) {
    case 'character':
      return pastCharacter(text, caret, direction);
    case 'line':
      return onAdjacentLine(text, caret, direction);
    case 'lineboundary':
      return direction === 'backward' ? lineStart(text, caret) : lineEnd(text, caret);
    case 'field':
      return direction === 'backward' ? 0 : text.length;
  }
}
