import { structuredPatch } from 'diff';
import { type ReactNode, useMemo } from 'react';

const MAX_LINES = 500;
const TIME_LIMIT = 300;

const MARKS: Record<string, string> = { '+': 'expected', '-': 'actual' };

function diffLines(actual: string, expected: string): string[] {
  const patch = structuredPatch('', '', `${actual}\n`, `${expected}\n`, '', '', {
    context: 3,
    timeout: TIME_LIMIT,
  });
  const whole = (sign: string, text: string): string[] =>
    text.split('\n', MAX_LINES / 2).map((line) => sign + line);
  if (!patch) return [...whole('-', actual), ...whole('+', expected)];
  const lines = patch.hunks.flatMap((hunk, index) => [...(index > 0 ? [' …'] : []), ...hunk.lines]);
  return lines.length > MAX_LINES
    ? [...lines.slice(0, MAX_LINES), ` … ${lines.length - MAX_LINES} more lines`]
    : lines;
}

/** The lines that differ, with Mocha's signs. */
export function DiffView({ actual, expected }: { actual: string; expected: string }): ReactNode {
  const lines = useMemo(() => diffLines(actual, expected), [actual, expected]);
  if (lines.length === 0) return null;
  return (
    <figure className="code-box">
      <figcaption className="mono">
        <span className="diff-expected">+ expected</span> <span className="diff-actual">- actual</span>
      </figcaption>
      <pre tabIndex={0}>
        {lines.map((line, index) => (
          <span key={index} className="code-line" data-mark={MARKS[line[0]!]}>
            {` ${line[0]} ${line.slice(1)}\n`}
          </span>
        ))}
      </pre>
    </figure>
  );
}
