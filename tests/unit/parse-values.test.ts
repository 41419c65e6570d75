import { expect, test } from 'vitest';
import { environmentSettings } from '../../src/host/config/environment-settings.ts';
import { parsePairs } from '../../src/host/config/parse-values.ts';

test('gives values the type that they spell', () => {
  expect(
    parsePairs('n=5,on=true,none=null,zip=01234,version=1.10,url=http://a/?b=c,empty=', '--env'),
  ).toEqual({
    n: 5,
    on: true,
    none: null,
    zip: '01234',
    version: '1.10',
    url: 'http://a/?b=c',
    empty: '',
  });
});

test('keeps the commas of lists, objects and globs', () => {
  expect(parsePairs('list=[a,b],user={"a":1,"b":[2,3]},glob=*.{js,ts}', '--config')).toEqual({
    list: ['a', 'b'],
    user: { a: 1, b: [2, 3] },
    glob: '*.{js,ts}',
  });
});

test('takes a JSON object', () => {
  expect(parsePairs('{"a":"1,2"}', '--env')).toEqual({ a: '1,2' });
});

test('refuses what is neither pairs nor JSON', () => {
  expect(() => parsePairs('a=1,b', '--env')).toThrow('Cannot read "b" in --env');
  expect(() => parsePairs('{a:1}', '--config')).toThrow('Cannot read "{a:1}" in --config');
});

test('sorts CYPRESS_ variables into config keys and env', () => {
  const variables = {
    CYPRESS_BASE_URL: 'http://localhost:1',
    cypress_viewportWidth: '300',
    CYPRESS_API_KEY: 'secret',
    CYPRESS_ENV: 'staging',
    CYPRESS_RECORD_KEY: 'hidden',
    PATH: '/bin',
  };
  expect(environmentSettings(variables)).toEqual({
    baseUrl: 'http://localhost:1',
    viewportWidth: 300,
    env: { API_KEY: 'secret', ENV: 'staging' },
  });
});
