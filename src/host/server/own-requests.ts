import type { IncomingMessage, ServerResponse } from 'node:http';
import { plainAuthorization } from '../network/http/authorization.ts';
import type { RequestHandler, Server } from './server.ts';
import { isSameText, TOKEN_HEADER, TOKEN_USER } from './token.ts';

export const FORBIDDEN_UPGRADE = 'HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n';

/** What a page of any origin may embed or open, but cannot read. Sandboxed frames of the app count as such. */
const EMBEDDED = /^(image|style|audio|video|track|document|iframe|embed|object)$/;

/** With these, a dev server starts a program. */
const OPENS_EDITOR = /__open-in-editor|webpack-dev-server\/open-editor/i;

/** The run's browser adds the token for all its pages, but none can forge the headers that say who asks. */
function isFromOtherPage({ headers }: IncomingMessage): boolean {
  if (headers['sec-fetch-site'] !== 'cross-site' && headers['sec-fetch-site'] !== 'same-site') return false;
  const isOpaque = headers['sec-fetch-mode'] === 'no-cors' || headers['sec-fetch-mode'] === 'navigate';
  return !(isOpaque && EMBEDDED.test(String(headers['sec-fetch-dest'])));
}

/** Says whether the request had the token, and removes it, since a dev server may pass the request on. */
function takeToken({ headers }: IncomingMessage, token: string): boolean {
  const credentials = plainAuthorization({ username: TOKEN_USER, password: token });
  const carriers = Object.entries({
    [TOKEN_HEADER]: token,
    authorization: credentials,
    'proxy-authorization': credentials,
  }).filter(([name, secret]) => isSameText(String(headers[name]), secret));
  for (const [name] of carriers) delete headers[name];
  return carriers.length > 0;
}

function refuse(response: ServerResponse, status: 401 | 403): void {
  if (status === 401) response.setHeader('www-authenticate', 'Basic realm="Leyland"');
  response.writeHead(status, { 'content-type': 'text/plain' }).end("This is only for the run's own pages.");
}

/** Chromium forgets the password if a proxied back end answers 401. "Not modified" gives nothing away. */
function isWorkerUpdateCheck({ headers }: IncomingMessage): boolean {
  return Boolean(headers['service-worker'] && (headers['if-none-match'] ?? headers['if-modified-since']));
}

/** For a handler that gives the user's files. */
export function withToken(token: string, handler: RequestHandler): RequestHandler {
  return (request, response) => {
    if (takeToken(request, token)) return handler(request, response);
    if (isWorkerUpdateCheck(request)) return void response.writeHead(304).end();
    return refuse(response, 401);
  };
}

/**
 * The server for a bundler, whose routes give the project's files only for the token, and to no page of another
 * origin. A WebSocket cannot carry the token, so it needs only the right origin, and must lead to no file.
 */
export function forOwnRequests(server: Server): Server {
  return {
    ...server,
    route(prefix, handler) {
      const guarded = withToken(server.token, handler);
      return server.route(prefix, (request, response) =>
        isFromOtherPage(request) || OPENS_EDITOR.test(request.url ?? '')
          ? refuse(response, 403)
          : guarded(request, response),
      );
    },
    routeUpgrade: (prefix, handler) =>
      server.routeUpgrade(prefix, (request, socket, head) => {
        takeToken(request, server.token);
        const ownOrigins = [server.origin, `http://${request.headers.host}`];
        if (ownOrigins.includes(request.headers.origin ?? '')) handler(request, socket, head);
        else socket.end(FORBIDDEN_UPGRADE);
      }),
  };
}
