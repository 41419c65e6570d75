// Every check here works across realms, and on values whose getters throw (cross-origin windows).
import { isPlainObject } from '../values.ts';

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;

function read(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return (value as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

/** True for a collection made by any copy of jQuery, the app's own included. */
export function isJquery(value: unknown): value is JQuery {
  return (
    typeof read(value, 'jquery') === 'string' &&
    typeof read(Object.getPrototypeOf(value), 'jquery') === 'string'
  );
}

/** The first member of a jQuery collection, or the value itself. */
export function firstOf(value: unknown): unknown {
  return isJquery(value) ? value[0] : value;
}

/** True for a bare element, never for a jQuery collection. */
export function isElementNode(value: unknown): value is HTMLElement {
  return read(value, 'nodeType') === ELEMENT_NODE && !isPlainObject(value);
}

/** True for an element, or a jQuery collection that starts with one. */
export function isElement(value: unknown): value is HTMLElement | JQuery {
  return isElementNode(firstOf(value));
}

export function isWindow(value: unknown): value is Window {
  const candidate = firstOf(value);
  return candidate !== undefined && read(candidate, 'window') === candidate;
}

/** Shadow roots count as documents, as they do in Cypress. */
export function isDocument(value: unknown): value is Document {
  const nodeType = read(firstOf(value), 'nodeType');
  return nodeType === DOCUMENT_NODE || nodeType === DOCUMENT_FRAGMENT_NODE;
}

export function isShadowRoot(value: unknown): value is ShadowRoot {
  return read(value, 'nodeType') === DOCUMENT_FRAGMENT_NODE && isElementNode(read(value, 'host'));
}

export function isDom(value: unknown): boolean {
  return isElement(value) || isWindow(value) || isDocument(value);
}

function isInLivePage(node: Node | undefined): boolean {
  return Boolean(node?.isConnected && (node.ownerDocument ?? (node as Document)).defaultView);
}

/** True when there is at least one node and all are in a document that is still shown. */
export function isAttached(value: unknown): boolean {
  if (isWindow(value)) return true;
  if (!isJquery(value)) return isInLivePage(value as Node | undefined);
  return value.length > 0 && value.toArray().every(isInLivePage);
}

/** The built-in kind of a value, which unlike `instanceof` holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isRegExp(value: unknown): value is RegExp {
  return kindOf(value) === 'RegExp';
}

/** Rebuilds a spec's pattern in the driver's realm, for libraries that test it with `instanceof`. */
export function localisePattern<Value>(value: Value): Value {
  return isRegExp(value) ? (new RegExp(value.source, value.flags) as Value) : value;
}
