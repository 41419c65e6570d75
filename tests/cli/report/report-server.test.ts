import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { type OutgoingHttpHeaders, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { createProject, runLeyland, writeFiles } from '../run-leyland.ts';
import { serve } from './report-tools.ts';

const PAGE = readFileSync(join(import.meta.dirname, 'fixtures/report-v1/index.html'), 'utf8');

interface Answer {
  status?: number;
  body: string;
}

/** Unlike `fetch`, it sends the path and the headers as they are. */
function ask(url: string, path: string, headers: OutgoingHttpHeaders = {}, body?: object): Promise<Answer> {
  const { port, pathname } = new URL(url);
  const options = {
    host: '127.0.0.1',
    port,
    path: path.startsWith('/') ? path : pathname + path,
    method: body ? 'POST' : 'GET',
    headers,
  };
  return new Promise((resolve, reject) => {
    request(options, async (response) => resolve({ status: response.statusCode, body: await text(response) }))
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

it('answers only its own page, with the token, and with nothing from outside the folder', async () => {
  const root = createProject({
    'private.png': 'private',
    '.leyland/report/index.html': PAGE,
    '.leyland/report/media/0a.png': 'picture',
  });
  symlinkSync(join(root, 'private.png'), join(root, '.leyland/report/media/0b.png'));
  const url = await serve(root);
  const own = { origin: new URL(url).origin, host: new URL(url).host };

  expect(await ask(url, 'media/0a.png')).toEqual({ status: 200, body: 'picture' });
  expect(await ask(url, 'media/0a.png', { range: 'bytes=0-2' })).toEqual({ status: 206, body: 'pic' });
  const refused = await Promise.all([
    ask(url, '/'),
    ask(url, '/media/0a.png'),
    ask(url, '', { host: 'shop.example' }),
    ask(url, '', { origin: 'http://shop.example' }),
    ask(url, 'api/review-states', {}, {}),
    ask(url, 'api/review-states', { origin: 'http://localhost:1' }, {}),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 403]);
  for (const path of [
    '../../private.png',
    '..%2f..%2fprivate.png',
    '%2e%2e/%2e%2e/private.png',
    'media/0b.png',
    '%',
  ])
    expect([path, (await ask(url, path)).status]).toEqual([path, 404]);
  expect(await ask(url, 'api/open-in-editor', own, { file: '..', line: 1, column: 1 })).toEqual({
    status: 400,
    body: expect.stringContaining('is not a file of the project'),
  });
});

it('serves a downloaded folder without any of its scripts, and notices a new run', async () => {
  const root = createProject({
    'artifact/report/index.html': `${PAGE}<script>stealTheToken()</script>`,
    'artifact/report/other.html': '<script>stealTheToken()</script>',
    'artifact/report/traces/0123abcd.js': 'leylandTraceFile(stealTheToken());',
  });
  const url = await serve(root, ['artifact']);
  for (const path of ['', 'other.html', 'traces/0123abcd.js'])
    expect((await ask(url, path)).body).not.toContain('stealTheToken');

  writeFileSync(
    join(root, 'artifact/report/index.html'),
    PAGE.replace('totals the items', 'is from a new run'),
  );
  expect((await ask(url, '')).body).toContain('is from a new run');
});

it('says why there is nothing to serve', async () => {
  const root = createProject({});
  writeFiles(root, {
    'newer/index.html': PAGE.replace(/"version": ?1/, '"version":99'),
    'site/index.html': '<h1>Shop</h1>',
  });
  const runs = await Promise.all(
    [[], ['newer'], ['site'], ['report.zip']].map((args) => runLeyland(root, ['report', ...args])),
  );
  expect(runs.map(({ exitCode, stderr }) => [exitCode, stderr])).toEqual([
    [1, expect.stringContaining('Run `leyland run` first')],
    [1, expect.stringContaining('Update Leyland')],
    [1, expect.stringContaining('It is not a page that Leyland wrote')],
    [1, expect.stringContaining('is not a folder')],
  ]);
});
