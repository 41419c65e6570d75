import { once } from 'node:events';
import { createServer, get, type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { forOwnRequests } from '../../src/host/server/own-requests.ts';
import { expectSocket } from '../../src/host/server/page-socket.ts';
import type { Server } from '../../src/host/server/server.ts';
import { startServer } from '../../src/host/server/start-server.ts';

let server: Server;
beforeEach(async () => void (server = await startServer(null)));
afterEach(() => server.close());

const statusOf = (path: string, host = 'localhost', headers: OutgoingHttpHeaders = {}) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.port, path, headers: { host, ...headers } }, (response) =>
      resolve(response.resume().statusCode),
    ),
  );

const connects = (url: string, origin: string) =>
  new Promise((resolve) =>
    new WebSocket(url, { origin }).on('open', () => resolve(true)).on('error', () => resolve(false)),
  );

describe('the server', () => {
  it('answers only to its own host names', async () => {
    expect(await statusOf('/__leyland/')).toBe(200);
    expect(await statusOf('/__leyland/', 'other.example')).toBe(403);
  });

  it('serves no file outside its assets', async () => {
    expect(await statusOf('/__leyland/../../../rolldown.config.js')).toBe(404);
  });

  it('takes the longest matching route, and answers 500 if that throws', async () => {
    server.route('/a/b', () => Promise.reject(new Error('broken')));
    server.route('/a', (_, response) => void response.end());
    expect([await statusOf('/a/c'), await statusOf('/a/b'), await statusOf('/c')]).toEqual([200, 500, 404]);
  });

  it("accepts the page's socket once, with the token and from its origin", async () => {
    const { url } = expectSocket(server, server.origin);
    expect(await connects(url.replace(server.token, 'wrong'), server.origin)).toBe(false);
    expect(await connects(url, 'http://other.example')).toBe(false);
    expect(await connects(url, server.origin)).toBe(true);
    expect(await connects(url, server.origin)).toBe(false);
  });
});

describe("a bundler's route", () => {
  let received: IncomingHttpHeaders | undefined;
  const statusFor = (headers: OutgoingHttpHeaders, path = '/file') => statusOf(path, 'localhost', headers);
  const password = (token: string) => `Basic ${btoa(`leyland:${token}`)}`;

  beforeEach(() => {
    received = undefined;
    forOwnRequests(server).route(
      '/',
      ({ headers }, response) => void response.end(void (received = headers)),
    );
  });

  it.each([
    {},
    { 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'none' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors', 'sec-fetch-dest': 'image' },
    { 'service-worker': 'script' },
    { 'x-leyland-token': 'wrong' },
    { authorization: password('wrong') },
  ])('is closed to a request with only %j', async (headers) => {
    expect([await statusFor(headers), received]).toEqual([401, undefined]);
  });

  it('takes the token as a header or a password, and does not pass it on', async () => {
    for (const headers of [
      { 'x-leyland-token': server.token },
      { authorization: password(server.token) },
      { 'proxy-authorization': password(server.token) },
    ]) {
      expect(await statusFor(headers)).toBe(200);
      expect(Object.keys(received!)).toEqual(['host', 'connection']);
    }
  });

  it('takes it from the end of the query', async () => {
    expect(await statusFor({}, `/file?a=1&x-leyland-token=${server.token}`)).toBe(200);
    expect(await statusFor({}, '/file?x-leyland-token=wrong')).toBe(401);
  });

  it("passes on the app's own credentials", async () => {
    await statusFor({ 'x-leyland-token': server.token, authorization: 'Bearer fig' });
    expect(received).toMatchObject({ authorization: 'Bearer fig' });
  });

  it('gives the token no power for a page of another origin, or to open an editor', async () => {
    const token = { 'x-leyland-token': server.token };
    expect(await statusFor({ ...token, 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'cors' })).toBe(403);
    expect(await statusFor(token, '/__open-in-editor?file=a.js')).toBe(403);
  });

  it('takes a WebSocket only from its own origin', async () => {
    const sockets = new WebSocketServer({ noServer: true });
    forOwnRequests(server).routeUpgrade('/', (...upgrade) => sockets.handleUpgrade(...upgrade, () => {}));
    const url = `ws://127.0.0.1:${server.port}/api`;

    expect(await connects(url, 'http://other.example')).toBe(false);
    expect(await connects(url, server.origin)).toBe(true);
  });

  it('tells a check for a newer service worker that there is none', async () => {
    const status = await statusFor({ 'service-worker': 'script', 'if-none-match': '"1"' });
    expect([status, received]).toEqual([304, undefined]);
  });
});

describe.runIf(
  Object.values(networkInterfaces())
    .flat()
    .some((entry) => entry?.address === '::1'),
)('with IPv6', () => {
  it('answers on that loopback address too', async () => {
    expect((await fetch(`http://[::1]:${server.port}/__leyland/`)).status).toBe(200);
  });

  it('refuses a port that is taken only there, and leaves it free on the other', async () => {
    const other = createServer().listen(0, '::1');
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;

    await expect(startServer(port)).rejects.toThrow(`Port ${port} is already in use`);
    await once(other.close(), 'close');
    await (await startServer(port)).close();
  });
});
