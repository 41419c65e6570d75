import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { promisify } from 'node:util';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { forOwnRequests } from '../../src/host/server/own-requests.ts';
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

describe.runIf(process.platform === 'linux' && process.getuid!() === 0)("a bundler's route", () => {
  const AS_OWN_PAGE = 'Sec-Fetch-Site: same-origin';
  const OTHER_USER = 65534;
  const BROWSER_USER = 65533;

  /** Sends each request on a connection of its own, which stays open, and gives the last status. */
  async function statusFor(uid: number, address: string, ...requests: [path: string, headers: string][]) {
    const script = `address=$1; shift; for request; do
      exec {socket}<>"/dev/tcp/$address/${server.port}"; printf %s "$request" >&$socket; read -r _ status _ <&$socket
    done; echo $status`;
    const texts = requests.map(
      ([path, headers]) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n\r\n`,
    );
    const { stdout } = await promisify(execFile)('bash', ['-c', script, '-', address, ...texts], {
      uid,
      cwd: '/',
    });
    return Number(stdout);
  }

  beforeEach(() => void forOwnRequests(server).route('/file', (_, response) => void response.end()));

  it('is closed to another user of the machine, who can forge the headers of a page', async () => {
    expect(await statusFor(0, '127.0.0.1', ['/file', AS_OWN_PAGE])).toBe(200);
    expect(await statusFor(OTHER_USER, '127.0.0.1', ['/file', AS_OWN_PAGE])).toBe(403);
  });

  it.runIf(existsSync('/proc/net/if_inet6'))('knows the user of an IPv6 socket too', async () => {
    expect(await statusFor(0, '::ffff:127.0.0.1', ['/file', AS_OWN_PAGE])).toBe(200);
    expect(await statusFor(OTHER_USER, '::ffff:127.0.0.1', ['/file', AS_OWN_PAGE])).toBe(403);
  });

  it('is open to a browser of another user once that has connected with the token', async () => {
    const { pathname, search } = new URL(expectSocket(server, server.origin).url);
    const handshake = [
      `Origin: ${server.origin}`,
      'Connection: Upgrade',
      'Upgrade: websocket',
      'Sec-WebSocket-Version: 13',
      `Sec-WebSocket-Key: ${Buffer.alloc(16).toString('base64')}`,
    ].join('\r\n');

    expect(
      await statusFor(BROWSER_USER, '127.0.0.1', [pathname + search, handshake], ['/file', AS_OWN_PAGE]),
    ).toBe(200);
  });
});
