import jQuery from 'jquery';
import { isJquery } from './types.ts';

/** The driver's one jQuery. Its default document is the top frame's, so always pass a context. */
export const $: JQueryStatic = jQuery;

/** jQuery 3 dropped `selector`. Cypress sets it, and messages about missing elements quote it. */
export type Collection = JQuery & { selector?: string };

/** Puts a node, a list of nodes or another jQuery's collection into a collection of the driver's jQuery. */
export function wrap(value: unknown): Collection {
  return $(value as HTMLElement);
}

export function unwrap(value: unknown): unknown {
  return isJquery(value) ? value.toArray() : value;
}

export function selectorOf(value: unknown): string | undefined {
  return isJquery(value) ? (value as Collection).selector : undefined;
}

export function withSelector(collection: JQuery, selector: string): Collection {
  return Object.assign(collection, { selector });
}
