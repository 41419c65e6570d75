import { expect, test } from 'vitest';
import { filterFor, matchesRoute } from '../../src/host/network/routes/match-route.ts';

const requestTo = (url: string) => ({ url, method: 'GET', headers: {}, resourceType: 'fetch' as const });

test.each([
  ['/api/users*', 'users'],
  ['**/v1/**', 'v1'],
  ['https://shop.example.test/*', 'shop.example.test'],
  ['/{users,teams}', undefined],
  ['!/users', undefined],
  ['*', undefined],
])('for %s the browser pauses URLs that contain %s', (url, urlPart) => {
  expect(filterFor({ url })).toEqual({ urlPart });
});

test('the filter of a glob lets through every URL that the glob matches', () => {
  let seed = 1;
  const pick = (parts: string[]): string => parts[(seed = (seed * 48271) % 2147483647) % parts.length]!;
  const build = (parts: string[]): string => Array.from({ length: 3 }, () => pick(parts)).join('');
  let matches = 0;

  for (let round = 0; round < 5000; round++) {
    const glob = build([
      '/',
      '/ab',
      'ab',
      'c',
      '*',
      '/**',
      '?',
      '{ab,c}',
      '[a-c]',
      '!',
      '+(ab|c)',
      '/..',
      '/.',
      '#',
    ]);
    const { href } = new URL(`http://host/${build(['', '/', 'ab', 'c', '?ab'])}`);
    if (!matchesRoute({ url: glob }, requestTo(href))) continue;
    matches++;
    expect(href, glob).toContain(filterFor({ url: glob }).urlPart ?? '');
  }
  expect(matches).toBeGreaterThan(200);
});
