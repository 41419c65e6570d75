import EventEmitter from 'eventemitter2';
import type { EventEmitter2 } from 'eventemitter2';

/** Both globals are event emitters, and plugins add what they like to them. */
export type Cy = EventEmitter2 & Record<string, unknown>;
export type CypressApi = EventEmitter2 & Record<string, unknown>;

export function createGlobal(): Cy & CypressApi {
  return new EventEmitter({ maxListeners: 0 }) as Cy & CypressApi;
}

/** Defines a writable property whose value is made when it is first read. */
export function defineLazy(target: object, name: string, create: () => unknown): void {
  const define = (value: unknown): unknown => {
    Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: true });
    return value;
  };
  Object.defineProperty(target, name, { get: () => define(create()), set: define, configurable: true });
}
