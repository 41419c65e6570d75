/** Replaces the text from `start` to `end`. The new text has as many lines as the old. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** From each of these offsets in the edited text, it is this much longer than the original was. */
export type Shift = [offset: number, growth: number];

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** Puts `text` where `code` has something else from `start` to `end`, keeping its line breaks and, if it fits, its length. */
export function overwrite(code: string, start: number, end: number, text = ''): Edit {
  const blank = code.slice(start, end).replace(/[^\r\n\u2028\u2029]/g, ' ');
  const room = /^ */.exec(blank)![0].length;
  return { start, end, text: text + blank.slice(Math.min(room, text.length)) };
}

export function applyEdits(code: string, edits: Edit[]): { text: string; shifts: Shift[] } {
  const shifts: Shift[] = [];
  let text = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += code.slice(position, edit.start) + edit.text;
    position = edit.end;
    if (edit.text.length !== edit.end - edit.start) shifts.push([text.length, text.length - position]);
  }
  return { text: text + code.slice(position), shifts };
}

export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
}

/** Both count from 1. */
export function positionAt(starts: number[], offset: number): { line: number; column: number } {
  const next = starts.findIndex((start) => start > offset);
  const line = next === -1 ? starts.length : next;
  return { line, column: offset - starts[line - 1]! + 1 };
}

/** The column, from 0, that a place in the edited text had before the edits. */
export function columnBeforeEdits(shifts: Shift[], lineStart: number, column: number): number {
  const growthAt = (offset: number): number => shifts.findLast(([from]) => from <= offset)?.[1] ?? 0;
  return Math.max(0, column - (growthAt(lineStart + column) - growthAt(lineStart)));
}
