import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clip, HIDDEN_TEXT, type Secret, Secrets } from '../../src/protocol/secrets.ts';

function secretsOf(...all: Secret[]): Secrets {
  const secrets = new Secrets();
  for (const secret of all) secrets.add(secret);
  return secrets;
}

test('any secret is hidden as it is, and as JSON, URLs and forms spell it', () => {
  const secret = fc.string({ unit: 'grapheme', minLength: 2 }).map((middle) => `<${middle}>`);
  const isHidden = fc.property(secret, (text) => {
    const spellings = [
      text,
      JSON.stringify(text).slice(1, -1),
      encodeURIComponent(text),
      String(new URLSearchParams([['', text]])).slice(1),
    ];
    for (const spelling of spellings)
      expect(secretsOf({ text }).redact(`a ${spelling} b`)).toBe(`a ${HIDDEN_TEXT} b`);
  });
  fc.assert(isHidden, { seed: 1 });
});

test.each(['', 'a:', 'ad:', 'ada:'])('a secret is hidden in the base64 of %j and itself', (before) => {
  const text = 'pässword?>~';
  for (const encoding of ['base64', 'base64url'] as const) {
    const shown = secretsOf({ text }).redact(Buffer.from(`${before}${text}!`).toString(encoding));
    expect(shown).toMatch(new RegExp(`^.{0,6}${HIDDEN_TEXT}.{0,5}$`));
  }
});

test('secrets that overlap leave no part behind', () => {
  expect(secretsOf({ text: 'abcd12' }, { text: 'cd1234' }).redact('-abcd1234-')).toBe(`-${HIDDEN_TEXT}-`);
});

test('a secret is hidden where a text was cut short inside it', () => {
  expect(secretsOf({ text: 'token-123456' }).redact(clip('is token-123456', 12))).toBe(`is ${HIDDEN_TEXT}…`);
});

test('the starts of a typed secret are hidden, unless they are ordinary words', () => {
  const secrets = secretsOf({ text: 'password123', isTyped: true });
  expect(secrets.redact('#password ?q=password1')).toBe(`#password ?q=${HIDDEN_TEXT}`);
});

test('three characters are hidden only as a word, and fewer not at all', () => {
  expect(secretsOf({ text: '123' }, { text: 'a' }).redact('a 123 41234')).toBe(`a ${HIDDEN_TEXT} 41234`);
});

test('class names and CSS keep a secret that is an ordinary word', () => {
  const secrets = secretsOf({ text: 'admin' }, { text: 'k3y-9' });
  expect(secrets.redactCode('admin-panel k3y-9')).toBe(`admin-panel ${HIDDEN_TEXT}`);
});
