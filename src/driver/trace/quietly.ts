import { observeCalls } from '../frames/observe-calls.ts';
import type { UserFunction } from '../values.ts';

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

const { then } = Promise.prototype;

/** Tells `observer` how each promise that a method returns has settled, and leaves its rejection unhandled. */
export function watchPromises<Self>(
  owner: object,
  name: string,
  observer: (self: Self, args: unknown[]) => [(value: never) => void, (reason: unknown) => void] | undefined,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const apply = (target: UserFunction, self: unknown, args: unknown[]): unknown => {
    const promise = Reflect.apply(target, self, args);
    const followed = quietly(() => {
      const handlers = observer(self as Self, args);
      if (!handlers) return undefined;
      const [onValue, onReason] = handlers;
      void then.call(
        promise,
        (value) => quietly(() => onValue(value as never)),
        (reason) => quietly(() => onReason(reason)),
      );
      // With a handler of the driver's in this chain, the browser would report the rejection to the wrong window.
      return then.call(promise);
    });
    return followed ?? promise;
  };
  Reflect.set(owner, name, new Proxy(original as UserFunction, { apply }));
}
