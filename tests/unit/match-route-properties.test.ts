import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterFor, matchesRoute } from '../../src/host/network/routes/match-route.ts';
import { RouteTable } from '../../src/host/network/routes/route-table.ts';

const SETTINGS = { seed: 1, numRuns: 500 };

const requestTo = (url: string, method = 'GET') =>
  ({ url, method, headers: {}, resourceType: 'fetch', body: undefined, frameId: '' }) as const;

const ANY_URL = fc.webUrl({ withQueryParameters: true }).map((url) => new URL(url).href);

/** Few pieces, so that patterns and URLs often meet. */
const NEAR_URL = fc
  .string({
    unit: fc.constantFrom('/', 'a', 'b', 'ab', '.', '?', '#', '+', '(', ')', '[', ']'),
    maxLength: 6,
  })
  .map((path) => Object.assign(new URL(`http://ab.test/${path}`), { hash: '' }).href);
const GLOB = fc.string({
  unit: fc.constantFrom(
    '/',
    'a',
    'b',
    'ab',
    '.',
    '*',
    '**',
    '**/',
    '?',
    '{a,b}',
    '@(a|b)',
    '[ab]',
    '!',
    '+',
    '#',
    '\\',
  ),
  minLength: 1,
  maxLength: 4,
});

test('a URL matches itself and its path, whatever special characters it holds', () => {
  const property = fc.property(fc.oneof(ANY_URL, NEAR_URL), (url) => {
    const path = url.slice(new URL(url).origin.length);
    expect([url, path].map((pattern) => matchesRoute({ url: pattern }, requestTo(url)))).toEqual([
      true,
      true,
    ]);
  });
  fc.assert(property, SETTINGS);
});

test('the browser is never told to pass a request that a route would match', () => {
  const field = fc.constantFrom('url', 'path', 'pathname', 'hostname');
  const property = fc.property(field, GLOB, fc.array(NEAR_URL, { minLength: 10 }), (key, glob, urls) => {
    const { urlPart = '' } = filterFor({ [key]: glob });
    const matched = urls.filter((url) => matchesRoute({ [key]: glob }, requestTo(url)));
    expect(matched.filter((url) => !url.includes(urlPart))).toEqual([]);
  });
  fc.assert(property, SETTINGS);
});

test('a matcher matches just when each of its fields does', () => {
  const matcher = fc.record(
    {
      url: GLOB,
      pathname: GLOB,
      method: fc.constantFrom('get', 'POST', '*'),
      https: fc.boolean(),
      port: fc.constantFrom(80, 81),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(matcher, NEAR_URL, fc.constantFrom('GET', 'POST'), (fields, url, method) => {
    const request = requestTo(url, method);
    const each = Object.entries(fields).map(([key, value]) => matchesRoute({ [key]: value }, request));
    expect(matchesRoute(fields, request)).toBe(each.every(Boolean));
  });
  fc.assert(property, SETTINGS);
});

test('middleware comes first and oldest first, other routes newest first, and none past its times', () => {
  const routes = fc.array(fc.record({ middleware: fc.boolean(), times: fc.integer({ min: 1, max: 3 }) }));
  const property = fc.property(routes, fc.nat(4), (matchers, earlierRequests) => {
    const table = new RouteTable();
    const request = requestTo('http://ab.test/');
    const added = matchers.map((matcher, index) => ({ id: String(index), matcher, addedAt: 0 }));
    for (const route of added) table.add(route);
    for (let count = 0; count < earlierRequests; count++)
      table.matching(request).forEach((route) => table.claim(route));

    const live = added.filter(({ matcher }) => matcher.times > earlierRequests);
    expect(table.matching(request)).toEqual([
      ...live.filter(({ matcher }) => matcher.middleware),
      ...live.filter(({ matcher }) => !matcher.middleware).toReversed(),
    ]);
  });
  fc.assert(property, SETTINGS);
});
