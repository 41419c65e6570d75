import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import { messageOf } from '../errors/user-error.ts';
import { serveAsset } from './assets.ts';
import { listenOnLoopback } from './listen-on-loopback.ts';
import { FORBIDDEN_UPGRADE } from './own-requests.ts';
import type { RequestHandler, Server, UpgradeHandler } from './server.ts';
import { LOOPBACK_NAMES, moveTokenParameter } from './token.ts';

class Routes<Handler> {
  #routes: { prefix: string; handler: Handler }[] = [];

  add(prefix: string, handler: Handler): () => void {
    const route = { prefix, handler };
    this.#routes = [route, ...this.#routes].sort((a, b) => b.prefix.length - a.prefix.length);
    return () => void (this.#routes = this.#routes.filter((other) => other !== route));
  }

  find({ url = '' }: IncomingMessage): Handler | undefined {
    return this.#routes.find(({ prefix }) => url.startsWith(prefix))?.handler;
  }
}

/** A page whose name was made to resolve to this machine still sends that name. */
function hasOwnHost(request: IncomingMessage): boolean {
  return LOOPBACK_NAMES.includes((request.headers.host ?? '').toLowerCase().replace(/:\d+$/, ''));
}

/** @param wantedPort Any free port if null. */
export async function startServer(wantedPort: number | null): Promise<Server> {
  const requests = new Routes<RequestHandler>();
  const upgrades = new Routes<UpgradeHandler>();
  const sockets = new Set<Socket>();
  requests.add(ASSET_PATH, serveAsset);
  upgrades.add(ASSET_PATH, (_request, socket) => socket.end(FORBIDDEN_UPGRADE));

  // Tests set large cookies, and a connection that timed out between specs would fail a request.
  const http = createServer(
    { maxHeaderSize: 1024 * 1024, keepAliveTimeout: 0 },
    async (request, response) => {
      const refuse = (status: number, text: string): void =>
        void response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
      if (!hasOwnHost(request)) return refuse(403, 'This server answers only to localhost.');
      // Firefox asks this server as a proxy, and gives the token once it has been challenged.
      if (request.url?.startsWith('http:') && !request.headers['proxy-authorization'])
        return void response.writeHead(407, { 'proxy-authenticate': 'Basic realm="Leyland"' }).end();
      request.url = request.url?.replace(/^http:\/\/[^/]*/, '');
      moveTokenParameter(request);
      const handler = requests.find(request);
      if (!handler) return refuse(404, 'Not Found');
      try {
        await handler(request, response);
      } catch (error) {
        if (response.headersSent) response.destroy();
        else refuse(500, messageOf(error));
      }
    },
  );
  http.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const handler = hasOwnHost(request) && upgrades.find(request);
    if (handler) handler(request, socket, head);
    else socket.end(FORBIDDEN_UPGRADE);
  });
  http.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  const { port, close } = await listenOnLoopback(http, wantedPort ?? 0);
  return {
    origin: `http://localhost:${port}`,
    port,
    token: randomBytes(24).toString('hex'),
    route: (prefix, handler) => requests.add(prefix, handler),
    routeUpgrade: (prefix, handler) => upgrades.add(prefix, handler),
    close() {
      for (const socket of sockets) socket.destroy();
      return close();
    },
  };
}
