import { describe, expect, it } from 'vitest';
import { executedSpans, type Span } from '../../../src/host/replay/coverage/reach.ts';
import { coveringSubset, recordingsReaching } from '../../../src/host/replay/coverage/reaching.ts';
import { RecordedTraffic } from '../../../src/host/replay/recorded-traffic.ts';
import type { HarEntry } from '../../../src/protocol/har.ts';

const [ONE, TWO] = ['0f8fad5b-d9cb-469f-a165-70867728950e', '7c9e6679-7425-40de-944b-e07fc1f90ae7'];

/** `line` is a method, a path and perhaps a body. */
function entry(line: string, text = 'answer', status = 200): HarEntry {
  const [, method = '', path = '', body] = /^(\S+) (\S+) ?([^]*)$/.exec(line) ?? [];
  const request = { method, url: `https://recorded.test${path}`, headers: [], postData: { text: body } };
  return { request, response: { status, headers: [], content: { text } } };
}

function answers(entries: HarEntry[], ...lines: string[]): (string | undefined)[] {
  const traffic = new RecordedTraffic({ log: { entries } });
  return lines.map((line) => {
    const { method, url, postData } = entry(line).request;
    const request = {
      method,
      url: url.replace('recorded', 'live'),
      headers: {},
      body: Buffer.from(postData?.text ?? ''),
    };
    return traffic.take({ ...request, resourceType: 'fetch', frameId: '' }, 'https://live.test')?.response
      .content.text;
  });
}

const multipart = (boundary: string, value: string): string =>
  `--${boundary}\r\nContent-Disposition: form-data; name="a"\r\n\r\n${value}\r\n--${boundary}--\r\n`;

describe('a recorded request', () => {
  it.each([
    ['GET /a?x=1&y=2', 'GET /a?y=2&x=1'],
    ['GET /a?since=1700000000000', 'GET /a?since=1797749070520'],
    ['GET /a?from=2024-01-01T10:00:00.000Z', 'GET /a?from=2026-12-20T06:44:30.522Z'],
    ['GET /a?t=1', 'GET /a?t=2'],
    ['GET /a?r=sscfihob43r', 'GET /a?r=kqzxwvbnmpl'],
    ['POST /a {"at":"Tue, 14 Nov 2023 22:13:20 GMT"}', 'POST /a {"at":"Sun, 20 Dec 2026 07:32:36 GMT"}'],
    ['POST /a Tue Nov 14 2023 23:13:20 GMT+0100 (CET)', 'POST /a Sun Dec 20 2026 07:32:36 GMT+0000 (UTC)'],
    ['POST /a {"at":"11/14/2023, 10:13:20 PM"}', 'POST /a {"at":"12/20/2026, 7:32:36 AM"}'],
    ['GET /a?1700000000000', 'GET /a?1797749070520'],
    ['GET /a?x=1&cb=k3j', 'GET /a?x=1'],
    ['GET /a?z=0.123456789012', 'GET /a?z=0.98765432109876'],
    ['GET /a?next=https://recorded.test/b', 'GET /a?next=https://live.test/b'],
    [`POST /a {"id":"${ONE}","n":1}`, `POST /a {"n":1,"id":"${TWO}"}`],
    ['POST /a {"password":"Redacted-1-value"}', 'POST /a {"password":"hashed in the page"}'],
    [`PUT /a/${ONE} {}`, `PUT /a/${TWO} {}`],
    [`POST /a ${multipart('x', 'one')}`, `POST /a ${multipart('y', 'one')}`],
    ['POST /a', 'POST /a a body that the HAR left out'],
  ])('%s answers %s', (recorded, asked) => {
    expect(answers([entry(recorded)], asked)).toEqual(['answer']);
  });

  it.each([
    ['GET /a', 'POST /a'],
    ['GET /a?page=1', 'GET /a?page=2'],
    ['GET /a', 'GET /a?page=2'],
    ['GET /a?t=books', 'GET /a?t=films'],
    ['GET /a?day=1/2/2024', 'GET /a?day=1/3/2024'],
    ['GET /a?day=2024-01-01', 'GET /a?day=2024-01-02'],
    ['GET /a?userId=1700000001', 'GET /a?userId=1700000002'],
    [`GET /a/${ONE}`, `GET /a/${TWO}`],
    ['POST /a {"amount":1}', 'POST /a {"amount":2}'],
    ['POST /a {"id":12345678901234567890}', 'POST /a {"id":12345678901234567891}'],
    ['POST /a {"amount":1}', 'POST /a'],
    ['POST /a {"sha256Hash":"a1b2c3d4e5f6"}', 'POST /a {"sha256Hash":"f6e5d4c3b2a1"}'],
    ['GET /a?do=getAllTheUserNames', 'GET /a?do=getAllTheCartItems'],
    [`POST /a ${multipart('x', 'one')}`, `POST /a ${multipart('x', 'two')}`],
  ])('%s does not answer %s', (recorded, asked) => {
    expect(answers([entry(recorded)], asked)).toEqual([undefined]);
  });

  it('does not stand in for another id that the server gave out', () => {
    const entries = [entry('GET /list', `["${ONE}","${TWO}"]`), entry(`POST /like {"id":"${ONE}"}`)];
    expect(answers(entries, `POST /like {"id":"${TWO}"}`)).toEqual([undefined]);
  });

  it('that differs least is taken', () => {
    const entries = [entry(`GET /a?id=${ONE}&_=1`, 'one'), entry(`GET /a?id=${TWO}&_=2`, 'two')];
    expect(answers(entries, `GET /a?id=${TWO}&_=3`)).toEqual(['two']);
  });

  it('that came from the cache gives the body before it', () => {
    const entries = [entry('GET /a', 'first'), entry('GET /a', '', 304), entry('GET /a', 'second')];
    expect(answers(entries, 'GET /a', 'GET /a', 'GET /a')).toEqual(['first', 'first', 'second']);
  });
});

describe('coverage', () => {
  const reach = (spans: Span[], called: string[] = []) => ({
    spans: { '/app.js': spans },
    loaded: ['src/a.ts', 'src/b.ts'],
    called,
  });

  it('counts the innermost range', () => {
    const ranges = [
      [0, 100, 1],
      [10, 50, 0],
      [20, 30, 2],
    ].map(([startOffset = 0, endOffset = 0, count = 0]) => ({ startOffset, endOffset, count }));
    expect(executedSpans(ranges)).toEqual([
      [0, 10],
      [20, 30],
      [50, 100],
    ]);
  });

  it('drops a recording that two others cover between them', () => {
    const [left, middle, right] = [reach([[0, 50]]), reach([[10, 90]]), reach([[50, 100]])];
    expect(coveringSubset([middle, left, right])).toEqual([left, right]);
  });

  it('takes those that call into a file, else those that load it, and knows when it does not know', () => {
    const all = [reach([], ['src/a.ts']), reach([])];
    expect(recordingsReaching('/repo/src/a.ts', all)).toEqual([all[0]]);
    expect(recordingsReaching('/repo/src/b.ts', all)).toEqual(all);
    expect(recordingsReaching('/repo/other-src/a.ts', all)).toBeUndefined();
  });
});
