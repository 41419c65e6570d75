import {
  type ClientRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request as httpRequest,
} from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import type { RequestHandler, UpgradeHandler } from '../../server/server.ts';

/** A dev server may listen on either loopback address. */
const LOOPBACK = { host: 'localhost', autoSelectFamily: true };

function send(
  port: number,
  { method, url, headers }: IncomingMessage,
  added: OutgoingHttpHeaders,
): ClientRequest {
  return httpRequest({ ...LOOPBACK, port, method, path: url, headers: { ...headers, ...added } });
}

/** Hands requests to the server on `port` of this machine. */
export function forwardRequest(port: number, addedHeaders: OutgoingHttpHeaders = {}): RequestHandler {
  return (request, response) =>
    new Promise<void>((resolve, reject) => {
      const outgoing = send(port, request, addedHeaders).on('error', reject);
      outgoing.on('response', (answer) => {
        response.writeHead(answer.statusCode ?? 502, answer.rawHeaders);
        pipeline(answer, response, () => resolve());
      });
      response.on('close', () => response.writableEnded || outgoing.destroy());
      request.pipe(outgoing);
    });
}

export function forwardUpgrade(port: number): UpgradeHandler {
  return (request, socket, head) => {
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect({ ...LOOPBACK, port });
    upstream.write(`${request.method} ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
    upstream.write(head);
    pipeline(socket, upstream, socket, () => {});
  };
}
