import { localisePattern } from '../../../dom/types.ts';
import { isFunction, isPlainObject } from '../../../values.ts';
import { loadBundle } from '../../../load-bundle.ts';
import type { TestingLibrary } from './testing-library.entry.ts';

let loaded: TestingLibrary | undefined;

export function testingLibrary(): TestingLibrary {
  return (loaded ??= loadBundle<TestingLibrary>('testing-library'));
}

/** The library runs in the driver's realm, where it would not recognise the spec's patterns and functions. */
export function localiseMatchers<Value>(value: Value): Value {
  if (isFunction(value)) return ((...args: unknown[]) => value(...args)) as Value;
  if (!isPlainObject(value)) return localisePattern(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, localiseMatchers(each)]),
  ) as Value;
}
