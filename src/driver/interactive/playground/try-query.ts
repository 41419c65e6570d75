import type { Driver } from '../../driver.ts';

type Call = [name: string, args: unknown[]];

/** Queries that act, or that stop the page. */
const UNSAFE = ['invoke', 'debug', 'pause', 'as'];

/** The calls of a chain such as `cy.get('li').eq(2)`, none of which is run. */
function parseChain(chain: string): Call[] {
  const calls: Call[] = [];
  const recorder: object = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args: unknown[]) => (calls.push([String(name), args]), recorder),
    },
  );
  try {
    new Function('cy', chain)(recorder);
  } catch {
    calls.length = 0;
  }
  if (calls.length === 0) throw new Error('The chain is not complete.');
  return calls;
}

/** What the spec's own queries, its custom ones included, find at this moment. */
export function tryQuery({ commands, log }: Driver, chain: string): Element[] {
  const subject = log.muted(() =>
    parseChain(chain).reduce((previous: unknown, [name, args]) => {
      if (!commands.find(name)?.query || UNSAFE.includes(name))
        throw new Error(`\`${name}\` is not a query that finds elements.`);
      return (commands.now(name, ...args) as (subject: unknown) => unknown)(previous);
    }, undefined),
  );
  return Array.from((subject ?? []) as ArrayLike<Element>).filter(
    (node) => node?.nodeType === Node.ELEMENT_NODE,
  );
}
