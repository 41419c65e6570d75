import { setTimeout as sleep } from 'node:timers/promises';
import qs from 'qs';
import { LONGEST_TIMER } from '../../../protocol/limits.ts';
import type { HttpHop, HttpRequest } from '../../../protocol/network.ts';
import { type ServerKey, tokenHeaderFor } from '../../server/token.ts';
import { fromWireBody } from '../body.ts';
import { getHeader, withoutHeaders } from '../headers.ts';
import { answerChallenge, plainAuthorization } from './authorization.ts';
import type { CookieStore } from './cookie-exchange.ts';
import { cookiePairsFor, storeCookies } from './cookie-exchange.ts';
import { type RawResponse, transmit } from './transport.ts';

export interface HttpContext {
  cookies: CookieStore;
  hosts: Record<string, string>;
  key?: ServerKey;
}

const MAX_REDIRECTS = 10;
const PASSING_ERRORS = ['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'EHOSTUNREACH', 'EAI_AGAIN', 'ENOTFOUND'];

/** Header names keep the user's case, as specs read them back. */
async function completeHeaders(request: HttpRequest, body: Buffer | undefined, cookies: CookieStore) {
  const { auth, headers, gzip, method } = request;
  const url = new URL(request.url);
  const defaults = Object.entries({
    host: url.host,
    accept: '*/*',
    'accept-encoding': gzip ? 'gzip, deflate' : undefined,
    authorization: auth && auth.sendImmediately !== false ? plainAuthorization(auth) : undefined,
    'content-length': body || !['GET', 'HEAD'].includes(method) ? String(body?.length ?? 0) : undefined,
  }).filter(([name, value]) => value !== undefined && getHeader(headers, name) === undefined);
  const stored = (await cookiePairsFor(cookies, url)).join('; ');
  const given = getHeader(headers, 'cookie');
  const withCookies = stored
    ? { ...withoutHeaders(headers, /^cookie$/i), cookie: given ? `${given};${stored}` : stored }
    : headers;
  return { ...withCookies, ...Object.fromEntries(defaults) } as Record<string, string>;
}

async function sendHop(
  request: HttpRequest,
  { cookies, hosts, key }: HttpContext,
  signal: AbortSignal,
): Promise<HttpHop> {
  const { method, auth, gzip: decompress } = request;
  const url = new URL(request.url);
  const body = request.body === undefined ? undefined : fromWireBody(request.body);
  const headers = await completeHeaders(request, body, cookies);
  const token = tokenHeaderFor(url, key);
  const send = (): Promise<RawResponse> =>
    transmit({ url, method, headers: { ...headers, ...token }, body, decompress, hosts, signal });
  let response = await send();

  const challenge = response.status === 401 && getHeader(response.headers, 'www-authenticate');
  if (challenge && auth?.sendImmediately === false) {
    headers.authorization = answerChallenge(auth, challenge, method, url);
    response = await send();
  }
  await storeCookies(cookies, url, response.headers);

  const { body: bytes, ...head } = response;
  const location = getHeader(head.headers, 'location');
  const redirectsTo = location && URL.canParse(location, url.href) ? new URL(location, url).href : undefined;
  return {
    ...head,
    url: request.url,
    requestHeaders: headers,
    requestBody: request.body,
    base64Body: bytes.toString('base64'),
    redirectsTo,
  };
}

function redirected(request: HttpRequest, status: number, url: string): HttpRequest {
  const next = {
    ...request,
    url,
    headers: { ...withoutHeaders(request.headers, /^(host|referer)$/i), referer: request.url },
  };
  if (new URL(url).hostname !== new URL(request.url).hostname) {
    Object.assign(next, {
      auth: undefined,
      headers: withoutHeaders(next.headers, /^(authorization|cookie)$/i),
    });
  }
  if (status === 307 || status === 308) return next;
  const method = request.method === 'HEAD' ? 'HEAD' : 'GET';
  return {
    ...next,
    method,
    body: undefined,
    headers: withoutHeaders(next.headers, /^content-(type|length)$/i),
  };
}

async function sendChain(
  request: HttpRequest,
  context: HttpContext,
  signal: AbortSignal,
): Promise<HttpHop[]> {
  const hops: HttpHop[] = [];
  const { form, body } = request;
  for (
    let next: HttpRequest = { ...request, body: form ? qs.stringify(form) : body };
    hops.length <= MAX_REDIRECTS;
  ) {
    const hop = await sendHop(next, context, signal);
    hops.push(hop);
    if (!request.followRedirect || !hop.redirectsTo || hop.status < 300 || hop.status >= 400) return hops;
    next = redirected(next, hop.status, hop.redirectsTo);
  }
  throw new Error(`Exceeded maxRedirects: ${request.url} redirected more than ${MAX_REDIRECTS} times`);
}

/** Node reports one error for each address that it tried. */
function firstCause(error: unknown): NodeJS.ErrnoException {
  return (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
}

/** Rejects with the code `ETIMEDOUT` once the request's `timeout` has passed. */
export async function sendHttpRequest(request: HttpRequest, context: HttpContext): Promise<HttpHop[]> {
  const signal = AbortSignal.timeout(Math.min(Math.ceil(request.timeout), LONGEST_TIMER));
  for (const pauses = [...request.retryIntervals]; ; await sleep(pauses.shift())) {
    try {
      const hops = await sendChain(request, context, signal);
      const isFailure = hops.at(-1)!.status >= 400;
      if (!(isFailure && request.retryOnStatusCodeFailure && pauses.length > 0)) return hops;
    } catch (error) {
      if (signal.aborted)
        throw Object.assign(new Error('The server did not respond in time'), { code: 'ETIMEDOUT' });
      const cause = firstCause(error);
      if (!(request.retryOnNetworkFailure && PASSING_ERRORS.includes(cause.code ?? '') && pauses.length > 0))
        throw cause;
    }
  }
}
