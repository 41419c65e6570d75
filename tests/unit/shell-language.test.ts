import { expect, test } from 'vitest';
import { shellLanguageFlag } from '../../src/host/browser/chromium/flags.ts';

test.each([
  [[], {}, 'en-US'],
  [['--lang=fr', '--lang=de-DE'], { default: {} }, 'de-DE'],
  [['--lang=fr'], { default: { intl: { accept_languages: 'nl,en' } } }, 'nl,en'],
])('a headless shell with the flags %j and the preferences %j asks for %s', (args, preferences, language) => {
  expect(shellLanguageFlag({ args, preferences, extensions: [], env: {} })).toBe(`--accept-lang=${language}`);
});
