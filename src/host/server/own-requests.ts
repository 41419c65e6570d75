import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Server } from './server.ts';
import { hasTrustedUser } from './trusted-users.ts';

export const TOKEN_HEADER = 'x-leyland-token';

export const FORBIDDEN_UPGRADE = 'HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n';

export function isSameText(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** What a page of any origin may embed or open, but cannot read. Sandboxed frames of the app count as such. */
const EMBEDDED = /^(image|style|audio|video|track|document|iframe|embed|object)$/;

/** A page cannot forge the `sec-fetch-` headers, by which the browser says who asks, and what for. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  if (headers['sec-fetch-site'] === 'same-origin' || headers['sec-fetch-site'] === 'none') return true;
  const isOpaque = headers['sec-fetch-mode'] === 'no-cors' || headers['sec-fetch-mode'] === 'navigate';
  return isOpaque && EMBEDDED.test(String(headers['sec-fetch-dest']));
}

/**
 * The server for a bundler, whose routes give the project's files: for the run's token, or to its own pages, whose
 * requests cannot carry one. A program can forge what a page cannot, so it must also belong to a trusted user.
 */
export function forOwnRequests(server: Server): Server {
  const hasToken = ({ headers }: IncomingMessage): boolean =>
    isSameText(String(headers[TOKEN_HEADER]), server.token);
  return {
    ...server,
    route: (prefix, handler) =>
      server.route(prefix, async (request, response) => {
        const isAllowed =
          hasToken(request) || (isFromOwnPage(request) && (await hasTrustedUser(request.socket)));
        // A dev server may pass the request on to a back end.
        delete request.headers[TOKEN_HEADER];
        // With this, a dev server starts a program.
        if (isAllowed && !/__open-in-editor|webpack-dev-server\/open-editor/i.test(request.url ?? ''))
          return handler(request, response);
        response
          .writeHead(403, { 'content-type': 'text/plain' })
          .end("This is only for the run's own pages.");
      }),
    routeUpgrade: (prefix, handler) =>
      server.routeUpgrade(prefix, async (request, socket, head) => {
        const isOwnOrigin = [server.origin, `http://${request.headers.host}`].includes(
          request.headers.origin ?? '',
        );
        if (isOwnOrigin && (await hasTrustedUser(request.socket))) handler(request, socket, head);
        else socket.end(FORBIDDEN_UPGRADE);
      }),
  };
}
