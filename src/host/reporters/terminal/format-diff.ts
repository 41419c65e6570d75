import { structuredPatch } from 'diff';
import { colors, inert } from './text.ts';

const MAX_LINES = 60;
const TIME_LIMIT = 500;

function paint(line: string): string {
  const text = `${line[0]} ${inert(line.slice(1))}`;
  if (line.startsWith('+')) return colors.green(text);
  return line.startsWith('-') ? colors.red(text) : colors.dim(text);
}

/** The lines that differ, with Mocha's signs: `+` expected, `-` actual. */
export function formatDiff({ actual, expected }: { actual: string; expected: string }): string {
  const patch = structuredPatch('', '', `${actual}\n`, `${expected}\n`, '', '', {
    context: 3,
    timeout: TIME_LIMIT,
  });
  const lines = (patch?.hunks ?? []).flatMap((hunk, index) => [...(index > 0 ? [' …'] : []), ...hunk.lines]);
  if (lines.length === 0) return '';
  const shown =
    lines.length > MAX_LINES
      ? [...lines.slice(0, MAX_LINES), ` … ${lines.length - MAX_LINES} more lines`]
      : lines;
  return [`${colors.green('+ expected')} ${colors.red('- actual')}`, '', ...shown.map(paint)].join('\n');
}
