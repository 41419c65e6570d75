import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { placeholderFor } from '../../../src/privacy/placeholder-for.ts';
import { redactRecording } from '../../../src/privacy/redact-recording.ts';
import { passesLuhn } from '../../../src/privacy/secret-shapes.ts';
import { Secrets } from '../../../src/privacy/secrets.ts';
import type { HarEntry, HarHeader } from '../../../src/protocol/har.ts';
import type { Recording, Step } from '../../../src/protocol/recording.ts';
import { readRecording } from '../../../src/record/read-recording.ts';

const SAMPLE = readRecording(join(import.meta.dirname, 'samples/recording-v1.json'));
const SECRET = 'hunter2-Zq81';

function exchange(text: string, { url = '/', sent = '', headers = [] as HarHeader[] } = {}): HarEntry {
  return {
    request: { method: 'POST', url: `https://staging.example.com${url}`, headers, postData: { text: sent } },
    response: { status: 200, headers: [], content: { text } },
  };
}

function typed(text: string): Step {
  const target = [{ by: 'css', selector: 'input[name="password"]' } as const];
  return {
    type: 'type',
    target,
    text,
    replaces: false,
    isSecret: true,
    id: '',
    startedAt: 0,
    endedAt: 0,
    hasEffect: true,
  };
}

const redact = (parts: Partial<Recording>, secrets = new Secrets()): Recording =>
  redactRecording({ ...SAMPLE, ...parts }, secrets);
const bodyAfter = (text: string): string | undefined =>
  redact({ entries: [exchange(text)] }).entries[0]?.response.content.text;

describe('redaction', () => {
  it.each([
    `{"user":{"accessToken":"${SECRET}"}}`,
    `{"tokens":["${SECRET}"]}`,
    `{"token":{"value":"${SECRET}"}}`,
    `{"session":"${SECRET}"}`,
    JSON.stringify({ state: JSON.stringify({ refresh_token: SECRET }) }),
    `{"next":"/home?api_key=${SECRET}"}`,
    `{"query":"mutation { login(password: \\"${SECRET}\\") }"}`,
    `{"note":"use sk_live_${SECRET} to pay"}`,
    `access_token=${SECRET}&scope=all`,
    `<input type="hidden" name="csrf_token" value="${SECRET}">`,
    `<user><password>${SECRET}</password></user>`,
    `event: hello\ndata: {"token":"${SECRET}"}\n\n`,
    `--x\r\nContent-Disposition: form-data; name="password"\r\n\r\n${SECRET}\r\n--x--\r\n`,
    `--x\r\nContent-Disposition: form-data; name="scan"; filename="a.txt"\r\n\r\n${SECRET}\r\n--x--\r\n`,
  ])('finds the secret in %s', (body) => {
    expect(bodyAfter(body)).not.toContain(SECRET);
  });

  it.each(['9f86d081884c7d659a2feaa0c55ad015', 'Zm9vYmFyQkFaMTIzcXV4QUJDZGVm', '4111 1111 1111 1111'])(
    'knows %s by its shape alone',
    (value) => {
      expect(bodyAfter(`{"thing":"${value}"}`)).not.toContain(value);
    },
  );

  it.each([
    '{ "id": 12345678901234567890, "price": 1.50, "max_tokens": 1000 }',
    '{"id":"0f8fad5b-d9cb-469f-a165-70867728950e","owner":"507f1f77bcf86cd799439011"}',
    '{"token_type":"Bearer","author":"Ada","session":"Morning yoga","key":"settings.title"}',
    '{"password":"Password","forgotPassword":"Forgot your password?"}',
    '{"slug":"how-to-test-your-app-in-2024-part-2","image":"/img/9f86d081884c7d659a2feaa0c55ad015.png"}',
  ])('leaves %s as it is', (body) => {
    expect(bodyAfter(body)).toBe(body);
  });

  it('gives a secret one placeholder, also where it came before it was known', () => {
    const headers = [{ name: 'Authorization', value: `Bearer ${SECRET}` }];
    const { entries } = redact({
      entries: [exchange(`{"x":"${SECRET}"}`), exchange('', { url: `/files/${SECRET}`, headers })],
    });

    expect(entries[0]?.response.content.text).toBe('{"x":"Redacted-1-value"}');
    expect(entries[1]?.request).toMatchObject({
      url: 'https://staging.example.com/files/Redacted-1-value',
      headers: [{ value: 'Bearer Redacted-1-value' }],
    });
  });

  it('knows a secret on a later page, in any spelling, without having kept it', () => {
    const password = 'p@ss "word" & <more>';
    const first = new Secrets();
    redact({ steps: [typed(password)] }, first);
    const kept = JSON.stringify(first.state);
    const spellings = [password, encodeURIComponent(password), btoa(password)];

    const { entries } = redact(
      { entries: [exchange(JSON.stringify(spellings))] },
      new Secrets(JSON.parse(kept)),
    );

    expect(kept).not.toContain('p@ss');
    expect(JSON.parse(entries[0]!.response.content.text!)).toEqual(Array(3).fill('Redacted-1-value!'));
  });

  it.each([
    ['ada:hunter2', 'ada:Redacted-1-value'],
    ['User:1234', 'User:1234'],
    ['{"token":"a1b2"}', '{"token":"Redacted-2-value"}'],
  ])('looks into the base64 of %s', (plain, expected) => {
    const { entries } = redact({
      steps: [typed('hunter2')],
      conditions: { ...SAMPLE.conditions, localStorage: {}, sessionStorage: {}, cookies: {} },
      entries: [exchange(JSON.stringify({ id: btoa(plain) }))],
    });

    expect(atob(JSON.parse(entries[0]!.response.content.text!).id)).toBe(expected);
  });

  it('keeps keys, paths and queries whole when the password is an everyday word', () => {
    const { steps, entries } = redact({
      steps: [typed('password')],
      entries: [exchange('', { url: '/password', sent: '{"password":"password"}' })],
    });

    expect(steps[0]).toMatchObject({
      text: 'Redacted-1-value',
      target: [{ selector: 'input[name="password"]' }],
    });
    expect(entries[0]?.request).toMatchObject({
      url: 'https://staging.example.com/password',
      postData: { text: '{"password":"Redacted-1-value"}' },
    });
  });

  it('hides the beginnings that a secret field sent key by key', () => {
    const { entries } = redact({
      steps: [typed(SECRET)],
      entries: [exchange('', { url: `/check?q=${SECRET.slice(0, -1)}` })],
    });

    expect(entries[0]?.request.url).toBe('https://staging.example.com/check?q=Redacted-0-value');
  });

  it('replaces cookies but flags, and leaves a path that one of them names', () => {
    const cookies = { sid: SECRET, last: '/products/all', signedIn: 'true' };
    const { conditions } = redact({
      conditions: { ...SAMPLE.conditions, url: 'https://a.test/products/all', cookies },
    });

    expect(conditions.cookies).toEqual({
      sid: 'Redacted-1-value',
      last: 'Redacted-0-value!',
      signedIn: 'true',
    });
    expect(conditions.url).toBe('https://a.test/products/all');
  });

  it('changes nothing the second time', () => {
    const jwt = `eyJhbGciOiJIUzI1NiJ9.${btoa('{"sub":"ada"}').replaceAll('=', '')}.c2ln`;
    const once = redact({
      steps: [typed('378282246310005')],
      entries: [exchange(`{"jwt":"${jwt}","cvc":"737","n":"378282246310005","secret":"${SECRET}"}`)],
    });

    expect(redact(once)).toEqual(once);
  });

  it.each([
    ['12/27', '11/39'],
    ['1984-02-29', '1990-11-11'],
    ['737', '908'],
    ['ada@example.org', 'redacted-1@example.com'],
  ])('puts something that a form accepts for %s', (secret, placeholder) => {
    expect(placeholderFor(secret, 1)).toBe(placeholder);
  });

  it('gives a card a number that passes the check', () => {
    expect(passesLuhn(placeholderFor('4242424242424242', 1))).toBe(true);
  });
});
