/** A function that came from a spec or a plugin. */
export type UserFunction = (this: unknown, ...args: unknown[]) => unknown;

export function isFunction(value: unknown): value is UserFunction {
  return typeof value === 'function';
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** True for an object literal of any frame. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return (isObject(value) || isFunction(value)) && isFunction((value as { then?: unknown }).then);
  } catch {
    // A window of another origin refuses to be read.
    return false;
  }
}
