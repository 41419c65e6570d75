import zlib from 'node:zlib';
import { type HarEntry, type HarHeader, type HarResponse, headerOf } from '../../protocol/har.ts';
import { toHeaderMap } from '../network/headers.ts';
import type { Outcome, OutgoingRequest } from '../network/layer.ts';
import { withCorsDefaults } from '../network/routes/cors.ts';

/** They speak of the recorded connection, its caches, or the recorded page's origin. */
const STALE_HEADERS =
  /^(connection|keep-alive|content-(length|encoding)|transfer-encoding|alt-svc|strict-transport-security|cache-control|expires|etag|last-modified|access-control-allow-.*|cross-origin-resource-policy|www-authenticate)$/i;

/** HTTP/2's pseudo-headers, such as `:status`, are not. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

type Decompress = (bytes: Buffer) => Buffer;

const DECOMPRESSORS: Record<string, Decompress | undefined> = {
  gzip: zlib.gunzipSync,
  deflate: zlib.inflateSync,
  br: zlib.brotliDecompressSync,
  zstd: Reflect.get(zlib, 'zstdDecompressSync') as Decompress | undefined,
};

/** The format wants bodies decompressed, whatever their headers say, but some tools keep them as they were sent. */
export function bodyOf(response: HarResponse): Buffer {
  const { text, encoding } = response.content;
  if (encoding !== 'base64') return Buffer.from(text ?? '');
  const bytes = Buffer.from(text ?? '', 'base64');
  try {
    return DECOMPRESSORS[headerOf(response, 'content-encoding')?.toLowerCase() ?? '']?.(bytes) ?? bytes;
  } catch {
    return bytes;
  }
}

export function isRedirect({ status }: { status: number }): boolean {
  return [301, 302, 303, 307, 308].includes(status);
}

/** Whether the server sent a body that the HAR does not have. */
export function lacksBody({ request, response }: HarEntry): boolean {
  if (response.content.text || request.method === 'HEAD' || isRedirect(response)) return false;
  return response.status === 304 || (response.status > 0 && Number(response.content.size) > 0);
}

/** Fits a cookie to whatever host asks, and keeps it from having expired since. */
function freshCookie(line: string, recordedAt: number): string {
  const isStale = (attribute: string): boolean =>
    /^\s*(domain|secure|samesite|partitioned)\b/i.test(attribute) ||
    Date.parse(/^\s*expires=(.*)/i.exec(attribute)?.[1] ?? '') > recordedAt;
  const [pair = '', ...attributes] = line.split(';');
  const secure = /^__(host|secure)-/i.test(pair) ? [' Secure'] : [];
  return [pair, ...attributes.filter((attribute) => !isStale(attribute)), ...secure].join(';');
}

function headersOf({ response, startedDateTime }: HarEntry): HarHeader[] {
  const recordedAt = Date.parse(startedDateTime ?? '') || Date.now();
  return (
    response.headers
      .filter(({ name }) => HEADER_NAME.test(name) && !STALE_HEADERS.test(name))
      // Firefox joins repeated headers with line breaks.
      .flatMap(({ name, value }) => value.split(/[\r\n]+/).map((line) => ({ name, value: line })))
      .map(({ name, value }) => ({
        name,
        value: /^set-cookie$/i.test(name) ? freshCookie(value, recordedAt) : value,
      }))
  );
}

/** @param relocate Gives the URL that a recorded one stands for now. */
export function toOutcome(
  entry: HarEntry,
  request: OutgoingRequest,
  relocate: (url: URL) => string,
): Outcome {
  const { response } = entry;
  if (response.status < 200) return { error: response._error ?? 'The recorded request failed' };

  const headers = toHeaderMap(headersOf(entry));
  const type = String(headers['content-type'] ?? response.content.mimeType ?? '');
  const isText = response.content.encoding !== 'base64';
  if (type.includes('/'))
    headers['content-type'] = isText ? type.replace(/charset=[^;]+/i, 'charset=utf-8') : type;
  const location = URL.parse(String(headers.location ?? response.redirectURL ?? ''), entry.request.url);
  if (location && isRedirect(response)) headers.location = relocate(location);
  // A cached answer would hide the next recorded one.
  headers['cache-control'] = 'no-cache';
  headers['access-control-expose-headers'] ??= Object.keys(headers).join(', ');

  const body = bodyOf(response);
  // A stream that ends is otherwise opened again a few seconds later.
  const noRetry = Buffer.from(type.startsWith('text/event-stream') ? '\n\nretry: 86400000\n\n' : '');
  const wasCached = response.status === 304;
  return {
    status: wasCached ? 200 : response.status,
    statusText: wasCached ? 'OK' : response.statusText?.replace(/[^ -~]/g, ''),
    headers: withCorsDefaults(headers, request),
    body: Buffer.concat([body, noRetry]),
  };
}
