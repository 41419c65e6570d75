import { type Collection, wrap } from '../../dom/jquery.ts';
import { shadowRootsUnder } from '../../dom/tree.ts';
import { firstOf, isElement, isShadowRoot } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import type { QueryOptions } from './start-query.ts';

/** The enclosing `.within()` scope. It is fixed now, yet queried afresh on each call, even after the block ends. */
export function captureWithin(driver: Driver): () => Collection | undefined {
  const chain = driver.queue.withinChain;
  return () => chain && wrap(driver.queue.subjectFromChain(chain));
}

/** A subject narrows a search only if it is an element or a shadow root, not a window or document. */
export function scopeOfSubject(subject: unknown): Collection | undefined {
  return isElement(subject) || isShadowRoot(firstOf(subject)) ? wrap(subject) : undefined;
}

export function includesShadowDom(driver: Driver, options: QueryOptions): boolean {
  return options.includeShadowDom ?? driver.config.get('includeShadowDom');
}

/** The scope with all the open shadow roots inside it. Matches in different trees keep the order given here. */
export function withShadowRoots(scope: JQuery, place: 'before' | 'after' = 'before'): JQuery {
  const nodes = scope.toArray();
  const roots = nodes.flatMap(shadowRootsUnder);
  return wrap(place === 'before' ? [...roots, ...nodes] : [...nodes, ...roots]);
}

/** Searches below the scope. A selector that cannot be parsed fails at once, since waiting will not mend it. */
export function findIn(scope: JQuery, selector: string): JQuery {
  return rejectingBadSelector(() => scope.find(selector));
}

export function rejectingBadSelector(search: () => JQuery): JQuery {
  try {
    return search();
  } catch (error) {
    if ((error as Error).message?.startsWith('Syntax error')) Object.assign(error as Error, { retry: false });
    throw error;
  }
}
