import './text-diff.css';
import type { ReactNode } from 'react';

const KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'gap' };

/** For a line that replaces exactly one other, that other. */
function counterpartOf(lines: string[], index: number): string | undefined {
  const signAt = (offset: number): string | undefined => lines[index + offset]?.[0];
  const first = signAt(0) === '-' ? 0 : -1;
  const isPair =
    signAt(first) === '-' &&
    signAt(first + 1) === '+' &&
    signAt(first - 1) !== '-' &&
    signAt(first + 2) !== '+';
  return isPair ? lines[index + (first === 0 ? 1 : -1)]!.slice(1) : undefined;
}

/** Marks the words between the start and the end that both lines share. */
function marked(text: string, other: string | undefined): ReactNode {
  if (other === undefined) return text;
  const [words = [], others = []] = [text, other].map((line) => line.match(/[\p{L}\p{N}]+|./gsu) ?? []);
  const shortest = Math.min(words.length, others.length);
  let [start, end] = [0, 0];
  while (start < shortest && words[start] === others[start]) start++;
  while (end < shortest - start && words.at(-1 - end) === others.at(-1 - end)) end++;
  return (
    <>
      {words.slice(0, start).join('')}
      <mark>{words.slice(start, words.length - end).join('')}</mark>
      {words.slice(words.length - end).join('')}
    </>
  );
}

/** The lines of a unified diff. With `isPlain`, a text of added lines is shown as just that text. */
export function TextDiff({ lines, isPlain }: { lines: string[]; isPlain?: boolean }): ReactNode {
  return (
    <pre className="text-diff">
      {lines.map((line, index) => {
        const kind = KINDS[line[0] ?? ''];
        if (kind === 'gap')
          return isPlain && index === 0 ? null : (
            <div key={index} data-kind={kind}>
              {line}
            </div>
          );
        return (
          <div key={index} data-kind={isPlain ? undefined : kind}>
            <span className="text-diff-sign">{isPlain ? ' ' : line[0]}</span>
            {marked(line.slice(1), counterpartOf(lines, index))}
          </div>
        );
      })}
    </pre>
  );
}
