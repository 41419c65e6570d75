import { inspect } from '../dom/inspect.ts';
import { isObject } from '../values.ts';

/** Errors of any frame pass through; anything else that was thrown becomes one. */
export function toError(thrown: unknown): Error {
  if (isObject(thrown) && typeof thrown.message === 'string' && Object.isExtensible(thrown)) {
    return thrown as unknown as Error;
  }
  if (typeof thrown === 'string') return new Error(thrown);
  return new Error(isObject(thrown) && typeof thrown.message === 'string' ? thrown.message : inspect(thrown));
}

/** Changes the message in place, so that listeners still get the error's own class and fields. */
export function setMessage(error: Error, message: string): Error {
  // A DOMException's message cannot be assigned.
  return Object.defineProperty(error, 'message', { value: message, writable: true, configurable: true });
}
