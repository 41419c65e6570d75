import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { presentToken } from '../../src/host/browser/chromium/present-token.ts';
import { forOwnRequests } from '../../src/host/server/own-requests.ts';
import { startServer } from '../../src/host/server/start-server.ts';
import { BROWSERS } from './browsers.ts';

const SETTINGS = { headed: false, userAgent: null, webSecurity: true };

const SCRIPTS: Record<string, string> = {
  '/worker.js': `fetch('/from-worker').then(() => postMessage(1));`,
  '/shared.js': `onconnect = ({ ports }) => fetch('/from-shared').then(() => ports[0].postMessage(1));`,
  '/service.js': `importScripts('/imported.js');
    onactivate = (event) => event.waitUntil(clients.claim());
    onfetch = (event) => event.respondWith(fetch(event.request));`,
  '/imported.js': '',
  '/page.js': `
    const event = (target, name) => new Promise((resolve) => (target[name] = resolve));
    await fetch('/no-credentials', { credentials: 'omit' });
    await fetch('/own-credentials', { headers: { authorization: 'Bearer fig' } });
    await fetch('/accent', { method: 'PUT', headers: { 'x-name': 'Ren\\u00e9' } });
    const moved = await fetch('/moves?', { method: 'POST', body: 'Fig' });
    await fetch('/seen');
    await fetch('/leaves');
    await event(new Worker('/worker.js'), 'onmessage');
    await event(new SharedWorker('/shared.js').port, 'onmessage');
    await event(document.body.appendChild(Object.assign(document.createElement('iframe'), { sandbox: '', srcdoc: '<img src="/sandboxed">' })), 'onload');
    const controlled = event(navigator.serviceWorker, 'oncontrollerchange');
    const registration = await navigator.serviceWorker.register('/service.js');
    await controlled;
    await fetch('/through-service', { credentials: 'omit' });
    await registration.update();
    await fetch('/unauthorized');
    await registration.update();
    await fetch('/done', { method: 'POST', body: [location.href, registration.active.scriptURL, moved.url, (await fetch('/own?a')).url].join(' ') });`,
};

async function startServers() {
  const elsewhere: string[] = [];
  const other = createServer(({ url, rawHeaders }, response) => {
    elsewhere.push(url!, ...rawHeaders);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end();
  }).listen(0, '127.0.0.1');
  await once(other, 'listening');
  const server = await startServer(null);
  onTestFinished(() => (other.close().closeAllConnections(), server.close()));

  const answered = new Map<string, string>();
  forOwnRequests(server).route('/', async (request, response) => {
    const { url = '' } = request;
    const { authorization = '', 'x-name': name } = request.headers;
    answered.set(url, (await text(request)) || String(name ?? authorization));
    const location = `http://localhost:${(other.address() as AddressInfo).port}/`;
    if (url === '/leaves') response.writeHead(302, { location }).end();
    else if (url === '/moves?') response.writeHead(307, { location: 'moved?a=1' }).end();
    else if (url === '/unauthorized') response.writeHead(401).end();
    else if (url in SCRIPTS)
      response.writeHead(200, { 'content-type': 'text/javascript', etag: '"1"' }).end(SCRIPTS[url]);
    else if (url === '/app/')
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<script type="module" src="/page.js"></script>');
    else response.end();
  });
  return { server, answered, elsewhere };
}

describe.each(BROWSERS)('the token in $family', ({ family, installed, launch }) => {
  async function open(headed: boolean) {
    const servers = await startServers();
    const browser = await launch(installed!, { ...SETTINGS, key: servers.server });
    onTestFinished(() => browser.close());
    await presentToken(browser, { key: servers.server, headed });
    return { ...servers, page: await browser.newPage() };
  }

  test.runIf(installed)('goes with every kind of request, and is seen by nobody else', async () => {
    const { server, answered, elsewhere, page } = await open(false);
    const seenByRoute: string[] = [];
    await page.network.intercept([{ urlPart: '/seen' }], async (paused) => {
      seenByRoute.push(paused.request.url, ...Object.values(paused.request.headers));
      await paused.answer(await paused.send());
    });

    await page.navigate(`${server.origin}/app/`);

    await expect.poll(() => [...answered.keys()], { timeout: 30_000 }).toContain('/done');
    expect(Object.fromEntries(answered)).toMatchObject({
      '/no-credentials': '',
      '/own-credentials': 'Bearer fig',
      '/accent': 'René',
      '/moved?a=1': 'Fig',
      '/seen': '',
      '/from-worker': '',
      '/from-shared': '',
      '/sandboxed': '',
      '/imported.js': '',
      '/through-service': '',
      '/done': `${server.origin}/app/ ${server.origin}/service.js ${server.origin}/moved?a=1 ${server.origin}/own?a`,
    });
    for (const seen of [elsewhere, seenByRoute]) {
      expect(seen).toContain('*/*');
      expect(seen.join()).not.toMatch(new RegExp(`${server.token}|Basic`));
    }
  });

  test.runIf(family === 'chromium')('goes with the source maps that DevTools load', async () => {
    const { server, page } = await open(true);
    await page.navigate(`${server.origin}/frames/empty`);
    const { frameTree } = await page.cdp!.send('Page.getFrameTree');

    const { resource } = await page.cdp!.send('Network.loadNetworkResource', {
      frameId: frameTree.frame.id,
      url: `${server.origin}/page.js.map`,
      options: { disableCache: true, includeCredentials: true },
    });

    expect(resource.httpStatusCode).toBe(200);
    expect(frameTree.frame.url).toBe(`${server.origin}/frames/empty`);
  });
});
