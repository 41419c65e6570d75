import { clip, HIDDEN_TEXT } from '../../../protocol/secrets.ts';
import type { TraceValue } from '../../../protocol/trace.ts';
import { inspect } from '../../dom/inspect.ts';
import { isDom, isJquery, kindOf } from '../../dom/types.ts';
import { isSecretHeader } from '../../log/spec-secrets.ts';
import { quietly } from '../quietly.ts';

const DEEPEST = 6;
const MOST_MEMBERS = 100;
const MOST_VALUES = 500;
export const LONGEST_TEXT = 10_000;

function isCookie(owner: object): boolean {
  return Object.hasOwn(owner, 'httpOnly') && Object.hasOwn(owner, 'name');
}

/** A bounded copy of any value, without the headers and cookies that identify a user. It never calls a getter. */
export function toPlainValue(root: unknown): TraceValue {
  const budget = { values: MOST_VALUES, characters: 2 * LONGEST_TEXT };

  function text(value: string): string {
    const shown = clip(value, Math.max(100, Math.min(LONGEST_TEXT, budget.characters)));
    budget.characters -= shown.length;
    return shown;
  }

  function copyMembers(owner: object, outer: object[]): TraceValue {
    const isSet = (key: string): boolean => {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      return get !== undefined || value !== undefined;
    };
    const keys = Array.isArray(owner) ? Object.keys(owner) : Object.keys(owner).filter(isSet);
    const entries: [string, TraceValue][] = [];
    for (const key of keys) {
      // The first level is always whole, however large the values before.
      if (entries.length >= MOST_MEMBERS || (budget.values <= 0 && outer.length > 1)) break;
      const { get, value } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const isSecret = isSecretHeader(key) || (key === 'value' && isCookie(owner));
      const shown = isSecret ? HIDDEN_TEXT : get ? '[Getter]' : copy(value, outer);
      // In a script, which is how a report loads a trace, this key would set the prototype.
      entries.push([key === '__proto__' ? '[[proto]]' : clip(key, 200), shown]);
    }
    if (entries.length < keys.length) entries.push(['…', `${keys.length - entries.length} more`]);
    return Array.isArray(owner) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  function copyObject(value: object, outer: object[]): TraceValue {
    if (isJquery(value) && value.length !== 1) return copyMembers(value.toArray(), [...outer, value]);
    const kind = kindOf(value);
    if (isDom(value) || ['Date', 'RegExp', 'Error', 'DOMException'].includes(kind))
      return text(inspect(value));
    if (outer.includes(value)) return '[Circular]';
    if (kind === 'Map' || kind === 'Set') return copyObject([...(value as Set<unknown>)], outer);
    const isPlain = kind === 'Object' || kind === 'Array';
    return isPlain && outer.length < DEEPEST ? copyMembers(value, [...outer, value]) : `[${kind}]`;
  }

  function copy(value: unknown, outer: object[]): TraceValue {
    budget.values--;
    if (typeof value === 'string') return text(value);
    if (value === null || typeof value === 'boolean') return value;
    if (Number.isFinite(value) && !Object.is(value, -0)) return value as number;
    return (
      quietly(() => (typeof value === 'object' ? copyObject(value, outer) : text(inspect(value)))) ??
      '[Unreadable]'
    );
  }

  return copy(root, []);
}
