import { useState } from 'react';

// The live runner shares its origin with the app under test, which must not find these keys.
let storage: Pick<Storage, 'getItem' | 'setItem'> | undefined;

/** Keeps preferences somewhere other than `localStorage`. Call it before the first render. */
export function setPreferenceStorage(replacement: Pick<Storage, 'getItem' | 'setItem'>): void {
  storage = replacement;
}

function read<Value>(key: string, fallback: Value): Value {
  try {
    const stored: unknown = JSON.parse((storage ?? localStorage).getItem(key) ?? 'null');
    return typeof stored === typeof fallback ? (stored as Value) : fallback;
  } catch {
    return fallback;
  }
}

/** State that outlives the page, where the browser allows it. */
export function useStoredState<Value extends string | number | boolean>(
  name: string,
  fallback: Value,
): [Value, (value: Value) => void] {
  const key = `leyland:${name}`;
  const [value, setValue] = useState(() => read(key, fallback));
  function store(next: Value): void {
    setValue(next);
    try {
      (storage ?? localStorage).setItem(key, JSON.stringify(next));
    } catch {
      // A sandboxed page has no storage, so the choice lasts as long as the page.
    }
  }
  return [value, store];
}
