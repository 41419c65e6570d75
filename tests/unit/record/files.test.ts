import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readHar } from '../../../src/host/replay/read-har.ts';
import { stringLiteral } from '../../../src/protocol/element-query.ts';
import { printSpec } from '../../../src/record/print-spec.ts';
import { readRecording } from '../../../src/record/read-recording.ts';
import { createProject } from '../../cli/run-leyland.ts';

const sample = (name: string): string => join(import.meta.dirname, 'samples', name);
const saved = (content: string): string => join(createProject({ file: content }), 'file');
const SETTINGS = { title: 'search', harFile: 'search.har', takesSnapshots: true, isTypeScript: false };

describe('a recording', () => {
  const text = readFileSync(sample('recording-v1.json'), 'utf8');

  it('of version 1 becomes a spec', () => {
    expect(
      printSpec(readRecording(sample('recording-v1.json')), SETTINGS)
        .code.split('\n')
        .slice(1),
    ).toEqual([
      `it('search', { viewportWidth: 1000, viewportHeight: 660, scrollBehavior: 'nearest' }, () => {`,
      `  const snapshot = { capture: 'viewport' };`,
      `  cy.replayHar('search.har', { asRecorded: true });`,
      `  cy.visit('/');`,
      `  cy.advance(1300).matchImageSnapshot('01 visit', snapshot);`,
      `  cy.getByRole('button', { name: 'Søk' }).click();`,
      `  cy.advance(1700).matchImageSnapshot('02 click Søk', snapshot);`,
      '});',
      '',
    ]);
  });

  it('leaves out what was done on another origin, and comes back by a visit', () => {
    const recording = readRecording(sample('recording-v1.json'));
    const [load, click] = recording.steps as [(typeof recording.steps)[0], (typeof recording.steps)[0]];
    const at = (url: string) => ({ ...load, type: 'load', how: 'navigate', url }) as const;
    recording.steps.push(
      { ...click, type: 'leave' },
      at('https://sso.example.net/'),
      click,
      at('https://staging.example.com/home'),
    );

    const { code, leftOut } = printSpec(recording, SETTINGS);

    expect(leftOut).toEqual(['what was done at https://sso.example.net']);
    expect(code).not.toContain('click');
    expect(code).toContain(`cy.visit('/home');`);
  });

  it.each([
    ['"version": 1', '"version": 2', 'was written by a newer Leyland'],
    ['"type": "click"', '"type": "fly"', 'steps[1].type is "fly", which is not known'],
    ['"id": "2"', '"at": { "x": "alert(1)", "y": 0 }', 'steps[1].at.x must be a number, but is text'],
    ['"seed": 7,', '', 'conditions.seed is missing'],
  ])('with %s changed to %s is refused', (before, after, message) => {
    expect(() => readRecording(saved(text.replace(before, after)))).toThrow(message);
  });

  it('keeps any text as text', () => {
    const anyText = fc
      .array(fc.integer({ min: 0, max: 0xffff }))
      .map((units) => String.fromCharCode(...units));
    fc.assert(
      fc.property(fc.oneof(anyText, fc.string()), (value) => {
        expect(new Function(`return ${Buffer.from(stringLiteral(value)).toString()}`)()).toBe(value);
      }),
    );
  });
});

describe('a HAR', () => {
  const entry = (request: object, response: object): string =>
    JSON.stringify({
      log: {
        entries: [
          {
            request: { method: 'GET', url: 'http://a/', ...request },
            response: { status: 200, ...response },
          },
        ],
      },
    });

  it('of version 1 opens', () => {
    const { log } = readHar(sample('recorded-v1.har'));

    expect(log._leyland?.conditions.localStorage).toEqual({ city: 'Tromsø' });
    expect(log.entries[0]?.response.content.text).toBe('["Tromsø"]');
  });

  it('takes in the bodies that lie beside it', () => {
    const root = createProject({
      'api.har': entry({ postData: { text: '', _file: 'a.txt' } }, { content: { _file: 'b.txt' } }),
      'a.txt': 'sent',
      'b.txt': 'received',
    });

    expect(readHar(join(root, 'api.har')).log.entries[0]).toMatchObject({
      request: { postData: { text: 'sent' } },
      response: { content: { text: btoa('received'), encoding: 'base64' } },
    });
  });

  it('must be taken out of its archive', () => {
    expect(() => readHar(join(createProject({ 'api.zip': 'PK' }), 'api.zip'))).toThrow('Unpack it');
  });

  it.each([
    ['', 'is empty'],
    ['<html>', 'is not valid JSON'],
    ['[]', 'its content must be an object, but is a list'],
    ['{}', 'log is missing'],
    ['{ "log": { "entries": {} } }', 'log.entries must be a list, but is an object'],
    ['{ "log": { "entries": [null] } }', 'log.entries[0] must be an object, but is null'],
    [entry({ url: '/api' }, {}), 'log.entries[0].request.url is not an absolute URL: /api'],
    [entry({}, { status: 'OK' }), 'log.entries[0].response.status must be a number, but is text'],
    [entry({}, { headers: { a: 'b' } }), 'log.entries[0].response.headers must be a list'],
    [entry({}, { content: { encoding: 'base64', text: '{"a":1}' } }), 'content.text is not the base64'],
    [entry({ postData: { params: [null] } }, {}), 'postData.params[0] must be an object, but is null'],
    [
      entry({}, { content: { _file: 'lost.json' } }),
      '_file names lost.json, which is no file beside the HAR',
    ],
    [entry({}, { content: { _file: '../project/file' } }), 'which is no file beside the HAR'],
    ['{ "log": { "entries": [], "_leyland": { "version": 2 } } }', 'was written by a newer Leyland'],
  ])('that holds %s is refused with the cause', (content, message) => {
    expect(() => readHar(saved(content))).toThrow(message);
  });
});
