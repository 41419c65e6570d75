import type { HeaderMap } from '../../../protocol/network.ts';
import { getHeader } from '../headers.ts';
import type { IncomingResponse, OutgoingRequest } from '../layer.ts';

const ALWAYS_EXPOSED = /^(cache-control|content-language|content-type|expires|last-modified|pragma)$/i;

/** Lets a page of any origin read a stub, unless the stub has its own say. */
export function withCorsDefaults(headers: HeaderMap, request: OutgoingRequest): HeaderMap {
  const hasHiddenHeaders = Object.keys(headers).some((name) => !ALWAYS_EXPOSED.test(name));
  const defaults = Object.entries({
    ...(hasHiddenHeaders && { 'access-control-expose-headers': '*' }),
    'access-control-allow-origin': request.headers.origin ?? '*',
    'access-control-allow-credentials': 'true',
  });
  return {
    ...headers,
    ...Object.fromEntries(defaults.filter(([name]) => getHeader(headers, name) === undefined)),
  };
}

export function allowPreflight(request: OutgoingRequest): IncomingResponse {
  const headers = {
    // A cached answer would outlive the route.
    'access-control-max-age': '0',
    'access-control-allow-methods': request.headers['access-control-request-method'] ?? '*',
    'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '*',
  };
  return { status: 204, headers: withCorsDefaults(headers, request), body: Buffer.alloc(0) };
}
