import { isRecord } from '../json-values.ts';

/** Config keys and their values, before validation. */
export type Settings = Record<string, unknown>;

export function withoutUndefined(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** Merges objects key by key; lists and other values of `override` replace those of `base`. */
export function mergeDeeply(base: Settings, override: Settings): Settings {
  const merged = Object.entries(withoutUndefined(override)).map(([key, value]) => {
    const current = base[key];
    return [key, isRecord(current) && isRecord(value) ? mergeDeeply(current, value) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** A copy without what could not be sent to the browser: functions, and references to an enclosing object. */
export function asPlainData<T extends object>(data: T): T {
  const enclosing: unknown[] = [];
  const text = JSON.stringify(data, function (this: unknown, _key, value: unknown) {
    if (typeof value !== 'object' || value === null) return value;
    enclosing.length = enclosing.indexOf(this) + 1;
    if (enclosing.includes(value)) return undefined;
    enclosing.push(value);
    return value;
  });
  return JSON.parse(text) as T;
}
