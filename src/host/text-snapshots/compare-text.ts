import { structuredPatch } from 'diff';
import type { Difference } from '../visual/check-snapshot.ts';
import { textCauses } from './text-causes.ts';

const TIME_LIMIT = 2000;
const LINES_IN_MESSAGE = 60;
const LINE_LENGTH_IN_MESSAGE = 400;

const linesOf = (text: string): string[] => (text === '' ? [] : text.trimEnd().split('\n'));

/** The hunks of a unified diff. Texts too different to align in time are shown as replaced whole. */
export function diffLines(expected: string, actual: string): string[] {
  const [before, after] = [linesOf(expected), linesOf(actual)];
  const hunks = structuredPatch('', '', expected, actual, '', '', { context: 3, timeout: TIME_LIMIT })
    ?.hunks ?? [
    {
      oldStart: 1,
      oldLines: before.length,
      newStart: 1,
      newLines: after.length,
      lines: [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)],
    },
  ];
  return hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}

export function compareText(expected: string, actual: string): Difference | undefined {
  if (expected === actual) return undefined;
  const lines = diffLines(expected, actual);
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
  const shown = lines
    .slice(0, LINES_IN_MESSAGE)
    .map((line) =>
      line.length > LINE_LENGTH_IN_MESSAGE ? `${line.slice(0, LINE_LENGTH_IN_MESSAGE)}…` : line,
    );
  if (lines.length > shown.length) shown.push(`… ${lines.length - shown.length} more lines`);
  return {
    causes: textCauses(expected, actual),
    details: ['- baseline', '+ now', ...shown, ''].join('\n'),
    changedRatio:
      Math.max(count('+'), count('-')) / Math.max(linesOf(expected).length, linesOf(actual).length),
  };
}
