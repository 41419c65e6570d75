import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { ServerKey } from '../../../src/host/server/token.ts';
import { serveBuiltStorybook } from '../../../src/storybook/built-storybook.ts';
import { findRunningStorybook } from '../../../src/storybook/running-storybook.ts';
import { createProject, runLeyland } from '../run-leyland.ts';

const INDEX = JSON.stringify({
  v: 5,
  entries: { 'a--b': { id: 'a--b', title: 'A', name: 'B', type: 'story', importPath: './A.stories.js' } },
});

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.each([
  ['missing', {}, 'does not exist. Give the folder that `storybook build` wrote'],
  ['notes.txt', { 'notes.txt': '' }, 'is not a folder'],
  ['site', { 'site/index.html': '' }, 'it has no index.json and no iframe.html'],
  ['.', { 'storybook-static/index.json': INDEX }, 'Did you mean'],
  ['sb', { 'sb/iframe.html': '' }, 'Its build may have failed'],
  ['sb', { 'sb/iframe.html': '', 'sb/index.json': '{ "v": 5,' }, 'it is not valid JSON'],
  [
    'sb',
    { 'sb/iframe.html': '<script src="./assets/iframe-1.js">', 'sb/index.json': INDEX },
    'is incomplete',
  ],
])('the folder %s with %j is refused', async (path, files, message) => {
  await expect(serveBuiltStorybook(join(createProject(files), path))).rejects.toThrow(message);
});

test('a Storybook that was built for a path is served there', async () => {
  const root = createProject({
    'iframe.html': '<script type="module" src="/design/system/assets/main.js"></script>',
    'assets/main.js': 'start()',
    'index.json': INDEX,
  });

  const { previewUrl, server, close } = await serveBuiltStorybook(root);
  onTestFinished(close);

  expect(new URL(previewUrl).pathname).toBe('/design/system/iframe.html');
  const headers = { 'x-leyland-token': server!.token };
  expect(await (await fetch(new URL('assets/main.js', previewUrl), { headers })).text()).toBe('start()');
});

describe('the server of a built Storybook', () => {
  async function start() {
    const root = createProject({ 'sb/iframe.html': '', 'sb/index.json': INDEX, 'outside.txt': 'private' });
    const { server, close } = await serveBuiltStorybook(join(root, 'sb'));
    onTestFinished(close);
    return server!;
  }

  // Unlike fetch, this leaves the dots in a path.
  const ask = ({ port, token }: ServerKey, path: string, headers = {}) =>
    new Promise<IncomingMessage>((resolve) =>
      get({ host: '127.0.0.1', port, path, headers: { 'x-leyland-token': token, ...headers } }, (response) =>
        resolve(response.resume()),
      ),
    );

  test('gives no file outside its folder', async () => {
    const server = await start();

    expect((await ask(server, '/index.json')).statusCode).toBe(200);
    for (const path of ['/../outside.txt', '/%2e%2e/outside.txt', '/..%2foutside.txt', '/..\\outside.txt'])
      expect((await ask(server, path)).statusCode, path).toBe(404);
  });

  test('lets no other origin read it', async () => {
    const server = await start();

    const { headers } = await ask(server, '/index.json', { origin: 'http://other.example' });
    expect(headers).not.toHaveProperty('access-control-allow-origin');
    expect((await ask(server, '/index.json', { host: 'other.example' })).statusCode).toBe(403);
  });

  test('is closed to a request without its token', async () => {
    const server = await start();

    expect((await ask({ ...server, token: 'wrong' }, '/index.json')).statusCode).toBe(401);
  });
});

test.each([
  [404, '', 'index.json answered 404'],
  [401, '', 'For basic authentication'],
  [500, 'Unable to index ./A.stories.js', 'Unable to index'],
  [200, '<!doctype html>', 'it is a web page, not JSON'],
  [200, '{ "name": "app" }', 'it has no `entries`'],
])('a server that answers %i %s is refused', async (status, body, message) => {
  const url = await serve((_request, response) => response.writeHead(status).end(body));

  await expect(findRunningStorybook(url)).rejects.toThrow(message);
});

test('a server that hangs up is refused', async () => {
  const url = await serve((request) => request.socket.destroy());

  await expect(findRunningStorybook(url)).rejects.toThrow(`No Storybook answers at ${url}/`);
});

test.each(['/sb', '/sb/', '/sb/index.html?path=/story/a--b', '/sb/iframe.html?id=a--b#top'])(
  'the address %s names the Storybook under /sb/',
  async (path) => {
    const url = await serve((request, response) =>
      response.writeHead(request.url === '/sb/index.json' ? 200 : 404).end(INDEX),
    );

    expect((await findRunningStorybook(url + path)).previewUrl).toBe(`${url}/sb/iframe.html`);
  },
);

test('a password is sent, and kept out of the URL that reports show', async () => {
  const url = await serve(({ headers }, response) =>
    response.writeHead(headers.authorization === `Basic ${btoa('ann:p@ss')}` ? 200 : 401).end(INDEX),
  );

  expect(await findRunningStorybook(url.replace('//', '//ann:p%40ss@'))).toMatchObject({
    previewUrl: `${url}/iframe.html`,
    auth: { username: 'ann', password: 'p@ss' },
  });
});

test('a page that is not Storybook fails its stories', async () => {
  const { exitCode, output } = await runLeyland(
    { 'sb/iframe.html': '<p>Hello</p>', 'sb/index.json': INDEX },
    ['stories', 'sb'],
  );

  expect(output).toContain('is not the iframe.html of a Storybook');
  expect(exitCode).toBe(1);
});

test('a Storybook whose script is missing says so', async () => {
  const page = '<div id="storybook-root"></div><script type="module" src="preview.js"></script>';

  const { exitCode, output } = await runLeyland({ 'sb/iframe.html': page, 'sb/index.json': INDEX }, [
    'stories',
    'sb',
  ]);

  expect(output).toMatch(/these scripts failed to load:\s+404 \S+preview\.js/);
  expect(exitCode).toBe(1);
});

test('baselines are refused inside the built folder', async () => {
  const files = { 'sb/iframe.html': '', 'sb/index.json': INDEX };

  const { exitCode, output } = await runLeyland(files, ['stories', 'sb', '--snapshots-dir', 'sb/images']);

  expect(output).toContain('the next build of the Storybook empties');
  expect(exitCode).toBe(1);
});
