import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** As Express reads a query: `a=1&a=2&b[c]=3` gives `{ a: ['1', '2'], b: { c: '3' } }`. */
export function parseQuery(url: string): Record<string, unknown> {
  const query = new URL(url).search.slice(1);
  // Loaded only for a URL that has a query, and without a wait that would let a later request overtake.
  return query ? (require('qs') as typeof import('qs')).parse(query) : {};
}
