import type { FileEncoding } from '../../../protocol/files.ts';
import type { HeaderMap, HttpHop } from '../../../protocol/network.ts';
import { loadBuffer } from '../../libraries.ts';
import { findHeader } from '../headers.ts';
import { decodeBody, parseJsonOrKeep } from '../wire-body.ts';
import type { Payload } from './body.ts';
import type { RequestOptions } from './options.ts';

/** What `cy.request` yields. */
export interface RequestResult {
  body?: unknown;
  headers: HeaderMap;
  status: number;
  statusText: string;
  isOkStatusCode: boolean;
  requestHeaders: Record<string, string>;
  requestBody?: unknown;
  duration: number;
  allRequestResponses: object[];
  redirects?: string[];
  redirectedToUrl?: string;
}

function readBody(
  { base64Body, headers }: HttpHop,
  encoding: FileEncoding,
  expects: Payload['expects'],
): unknown {
  if (encoding === null || expects === 'bytes') return decodeBody({ base64: base64Body });
  const text = loadBuffer()
    .from(base64Body, 'base64')
    .toString(encoding as 'utf8')
    .replace(/^\uFEFF/, '');
  if (expects === 'json') return text === '' ? undefined : parseJsonOrKeep(text);
  return /^[^;]*json\s*(;|$)/.test(findHeader(headers, 'content-type') ?? '') ? parseJsonOrKeep(text) : text;
}

export function toResult(
  hops: HttpHop[],
  options: RequestOptions,
  { expects }: Payload,
  duration: number,
): RequestResult {
  const last = hops.at(-1)!;
  const body = readBody(last, options.encoding, expects);
  const sentBody = (hop: HttpHop): unknown =>
    hop.requestBody === undefined ? undefined : decodeBody(hop.requestBody);
  const { headers, status, statusText, requestHeaders, redirectsTo } = last;
  return {
    ...(body !== undefined && { body }),
    headers,
    status,
    statusText,
    isOkStatusCode: status >= 200 && status < 400,
    requestHeaders,
    ...(last.requestBody !== undefined && { requestBody: sentBody(last) }),
    duration,
    allRequestResponses: hops.map((hop) => ({
      'Request Body': sentBody(hop) ?? null,
      'Request Headers': hop.requestHeaders,
      'Request URL': hop.url,
      'Response Body': hop === last ? body : null,
      'Response Headers': hop.headers,
      'Response Status': hop.status,
    })),
    ...(hops.length > 1 && {
      redirects: hops.slice(0, -1).map((hop) => `${hop.status}: ${hop.redirectsTo}`),
    }),
    ...(!options.followRedirect && redirectsTo && { redirectedToUrl: redirectsTo }),
  };
}
