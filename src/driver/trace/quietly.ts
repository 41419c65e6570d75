import type { PageWindow } from '../frames/frames.ts';
import { observeCalls } from '../frames/observe-calls.ts';
import { observePromises, type Outcomes } from '../frames/observe-promises.ts';

/** Tracing runs inside the app's calls and the spec's commands. Whatever goes wrong in it must not reach them. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function watchCalls<Self>(
  owner: object,
  names: string[],
  observer: (self: Self, args: unknown[], result: unknown) => void,
): void {
  for (const name of names) {
    observeCalls(owner, name, (args, result, self) => quietly(() => observer(self as Self, args, result)));
  }
}

/** Like `watchCalls`, for one half of an accessor property. */
export function watchAccess<Self>(
  owner: object,
  name: string,
  half: 'get' | 'set',
  observer: (self: Self) => void,
): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  if (!descriptor?.[half]) return;
  watchCalls(descriptor, [half], observer);
  Reflect.defineProperty(owner, name, descriptor);
}

/** Like `watchCalls`, for how the promises that a method returns settle. */
export function watchPromises<Self>(
  win: PageWindow,
  owner: object,
  name: string,
  observer: (self: Self, args: unknown[]) => Outcomes | undefined,
): void {
  observePromises(win, owner, name, (args, _promise, self) => {
    const outcomes = quietly(() => observer(self as Self, args));
    if (!outcomes) return undefined;
    const [onValue, onReason] = outcomes;
    return [(value) => quietly(() => onValue(value)), (reason) => quietly(() => onReason(reason))];
  });
}
