import { inspect } from '../dom/inspect.ts';
import { isObject } from '../values.ts';

function print(value: unknown): string {
  if (typeof value === 'string') return value;
  if (!isObject(value) || !('stack' in value) || typeof value.message !== 'string') return inspect(value);
  // An uncaught error has since been given an explanation.
  return typeof value.originalMessage === 'string' ? value.originalMessage : value.message;
}

/** The line that a console shows for a call with these arguments. */
export function consoleText([first = '', ...rest]: unknown[]): string {
  const head = print(first).replaceAll(/%[sdifoOc]/g, (slot) => {
    if (rest.length === 0) return slot;
    const text = print(rest.shift());
    return slot === '%c' ? '' : text;
  });
  return [head, ...rest.map(print)].join(' ');
}
