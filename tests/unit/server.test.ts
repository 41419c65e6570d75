import { get } from 'node:http';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { expectSocket } from '../../src/host/server/page-socket.ts';
import type { Server } from '../../src/host/server/server.ts';
import { startServer } from '../../src/host/server/start-server.ts';

let server: Server;
beforeEach(async () => void (server = await startServer(null)));
afterEach(() => server.close());

const statusOf = (path: string, host = 'localhost') =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.port, path, headers: { host } }, (response) =>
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
