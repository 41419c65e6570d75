import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Server } from './server.ts';

export const TOKEN_HEADER = 'x-leyland-token';

const TOKEN_PARAMETER = new RegExp(`^(.*)[?&]${TOKEN_HEADER}=(\\w+)$`);

/** The user name that goes with the token as a password, for requests that cannot be changed. */
export const TOKEN_USER = 'leyland';

export const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/** A server that gives files only for its token. */
export type ServerKey = Pick<Server, 'port' | 'token'>;

export function originsOf({ port }: ServerKey): string[] {
  return LOOPBACK_NAMES.map((name) => new URL(`http://${name}:${port}`).origin);
}

/** Empty for any other server, which must never learn the token. */
export function tokenHeaderFor(url: URL, key: ServerKey | undefined): Record<string, string> {
  return key && originsOf(key).includes(url.origin) ? { [TOKEN_HEADER]: key.token } : {};
}

export function withTokenParameter(url: string, token: string): string {
  return `${url}${url.includes('?') ? '&' : '?'}${TOKEN_HEADER}=${token}`;
}

/** Gives routes the URL that the page asked for, and the token in its header. */
export function moveTokenParameter(request: IncomingMessage): void {
  const [, url, token] = TOKEN_PARAMETER.exec(request.url ?? '') ?? [];
  if (url === undefined) return;
  request.url = url;
  request.headers[TOKEN_HEADER] = token;
}

export function isSameText(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
