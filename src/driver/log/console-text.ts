import { inspect } from '../dom/inspect.ts';
import { isObject } from '../values.ts';

function print(value: unknown): string {
  if (typeof value === 'string') return value;
  return isObject(value) && typeof value.message === 'string' && 'stack' in value
    ? value.message
    : inspect(value);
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
