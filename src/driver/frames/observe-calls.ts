import type { UserFunction } from '../values.ts';

/** Tells `observer` of each call to a method, after it returns. The method still looks native. */
export function observeCalls(
  owner: object,
  name: string,
  observer: (args: unknown[], result: unknown, self: unknown) => void,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const observed = new Proxy(original as UserFunction, {
    apply(target, self, args) {
      const result: unknown = Reflect.apply(target, self, args);
      observer(args, result, self);
      return result;
    },
  });
  Reflect.set(owner, name, observed);
}
