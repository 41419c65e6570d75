import type { TestError } from '../../protocol/results.ts';
import { isDom } from '../dom/types.ts';
import { isObject, isPlainObject } from '../values.ts';
import { toError } from './to-error.ts';

const LONGEST_DIFF_SIDE = 20_000;

/** An error made where the spec called the command that an error came from. */
const callSites = new WeakMap<Error, Error>();

export function rememberCallSite(error: Error, callSite: Error): void {
  if (!callSites.has(error)) callSites.set(error, callSite);
}

/** V8 starts a stack with the message; Firefox does not. */
function framesOf(stack: unknown): string {
  if (typeof stack !== 'string') return '';
  return stack
    .split('\n')
    .filter((line) => /^\s+at .*(:\d+:\d+\)?|<anonymous>\)?)$|^\S*@.*:\d+:\d+$/.test(line))
    .join('\n');
}

/** Keys are sorted, so that a diff shows only what differs. */
function printForDiff(value: unknown): string {
  if (typeof value === 'string') return value;
  const sortKeys = (_key: string, item: unknown): unknown =>
    isPlainObject(item)
      ? Object.fromEntries(Object.entries(item).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return JSON.stringify(value, sortKeys, 2);
}

function diffOf({ actual, expected, showDiff }: Record<string, unknown>): TestError['diff'] {
  const isComparable =
    typeof actual === 'string' || (isObject(actual) && isObject(expected) && !isDom(actual));
  if (!showDiff || !isComparable || typeof actual !== typeof expected) return undefined;
  try {
    const diff = { actual: printForDiff(actual), expected: printForDiff(expected) };
    const fits = diff.actual.length + diff.expected.length < 2 * LONGEST_DIFF_SIDE;
    return fits && diff.actual !== diff.expected ? diff : undefined;
  } catch {
    // Circular values have no JSON; the message still describes them.
    return undefined;
  }
}

export function serializeError(thrown: unknown): TestError {
  const error = toError(thrown);
  return {
    name: String(error.name ?? 'Error'),
    message: error.message,
    stack: framesOf(error.stack),
    callSite: framesOf(callSites.get(error)?.stack) || undefined,
    diff: diffOf(error as unknown as Record<string, unknown>),
  };
}
