import type { UserFunction } from '../values.ts';
import type { PageWindow } from './frames.ts';

export type Outcomes = [onValue: (value: never) => void, onReason: (reason: unknown) => void];

/**
 * Tells the handlers that `observer` gives how each promise that a method returns has settled. They must not throw.
 * A rejection that the page ignores is still unhandled, in the page's own window.
 */
export function observePromises(
  win: PageWindow,
  owner: object,
  name: string,
  observer: (args: unknown[], promise: Promise<unknown>, self: unknown) => Outcomes | undefined,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const { prototype } = win.Promise;
  const { then } = prototype;
  const isPromise = (value: unknown): value is Promise<unknown> =>
    Object.prototype.isPrototypeOf.call(prototype, value as object);
  const apply = (target: UserFunction, self: unknown, args: unknown[]): unknown => {
    const promise = Reflect.apply(target, self, args);
    // A stub or a library may have replaced the method with one that returns anything.
    if (!isPromise(promise)) return promise;
    const outcomes = observer(args, promise, self);
    if (!outcomes) return promise;
    void then.call(promise, outcomes[0] as (value: unknown) => void, outcomes[1]);
    // The browser reports a rejection to the window whose code passed it on, so none of the driver's may.
    return then.call(promise);
  };
  Reflect.set(owner, name, new Proxy(original as UserFunction, { apply }));
}
