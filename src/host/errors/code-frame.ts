const LINES_BEFORE = 2;
const LINES_AFTER = 2;
const MAX_WIDTH = 140;

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/**
 * The lines around a position, with a caret under it. `line` and `sourceColumn` start at 1.
 * @param redact Applies before long lines are cut, since half of a secret cannot be found afterwards.
 */
export function codeFrame(
  source: string,
  line: number,
  sourceColumn: number,
  redact = (text: string): string => text,
): string | undefined {
  const lines = linesOf(redact(source));
  if (line < 1 || line > lines.length) return undefined;
  const column = redact(linesOf(source)[line - 1]!.slice(0, Math.max(0, sourceColumn - 1))).length + 1;
  const first = Math.max(1, line - LINES_BEFORE);
  const last = Math.min(
    lines.at(-1) === '' ? Math.max(line, lines.length - 1) : lines.length,
    line + LINES_AFTER,
  );
  const gutter = String(last).length;
  // A very long line is shown from shortly before the position.
  const start = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;

  return lines
    .slice(first - 1, last)
    .flatMap((whole, index) => {
      const number = first + index;
      const text = whole.slice(start, start + MAX_WIDTH);
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${text}`.trimEnd();
      if (number !== line) return [row];
      const padding = text.slice(0, column - 1 - start).replaceAll(/[^\t]/g, ' ');
      return [row, `  ${' '.repeat(gutter)} | ${padding}^`];
    })
    .join('\n');
}
