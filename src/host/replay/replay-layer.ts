import { setTimeout as sleep } from 'node:timers/promises';
import picomatch from 'picomatch';
import { isFrontEndFile, isReloadChannel } from '../../protocol/har.ts';
import {
  CANCELLED,
  type Exchange,
  type IncomingResponse,
  type Layer,
  type Outcome,
  type OutgoingRequest,
} from '../network/layer.ts';
import { allowPreflight, withCorsDefaults } from '../network/routes/cors.ts';
import { lacksBody, toOutcome } from './recorded-response.ts';
import { type RecordedTraffic, wasCancelled } from './recorded-traffic.ts';

export interface ReplayContext {
  /** That of the front end under test. */
  liveOrigin(): string;
  isOwnUrl(url: string): boolean;
  onUnrecorded(request: string): void;
  warn(message: string): void;
}

const LONGEST_DESCRIPTION = 300;

/** A page that gave a request up when it was recorded gets this long to do so again. */
const TIME_TO_CANCEL = 2000;

/** Whether a request is for data, and not for a part of the front end. */
export function isApiRequest({ method, resourceType, headers, url }: OutgoingRequest): boolean {
  const address = new URL(url);
  const { accept = '' } = headers;
  if (!address.protocol.startsWith('http') || isReloadChannel(address) || accept === 'text/x-vite-ping')
    return false;
  if (!['GET', 'HEAD'].includes(method) || accept === 'text/event-stream') return true;
  // A service worker passes the page's own navigations on as fetches.
  const isRelayedPage = 'upgrade-insecure-requests' in headers;
  return ['fetch', 'xhr', 'ping'].includes(resourceType) && !isRelayedPage && !isFrontEndFile(address);
}

export function isPreflight({ method, headers }: OutgoingRequest): boolean {
  return method === 'OPTIONS' && 'access-control-request-method' in headers;
}

/** An image or a document that the front end's own server does not seem to hold. */
export function isForeign(
  type: 'image' | 'document',
  { resourceType, url }: OutgoingRequest,
  pageOrigin: string,
): boolean {
  const { origin, pathname } = new URL(url);
  return resourceType === type && (origin !== pageOrigin || pathname.startsWith('/api/'));
}

function describe({ method, url, body }: OutgoingRequest): string {
  const operation = /"(?:operationName|method)"\s*:\s*"(\w+)"/.exec(body?.toString() ?? '')?.[1];
  return `${method} ${url.slice(0, LONGEST_DESCRIPTION)}${operation ? ` (${operation})` : ''}`;
}

/** Not a network error, which would fail the test in any app that leaves a `fetch` unguarded, and hide the cause. */
function notRecorded(request: OutgoingRequest): IncomingResponse {
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-cache' };
  const body = Buffer.from('{"error":"No recording answers this request."}');
  return { status: 404, headers: withCorsDefaults(headers, request), body };
}

/** Answers API requests from HARs, and lets none of them through. */
export class ReplayLayer implements Layer {
  readonly filters = [{}];
  readonly #context: ReplayContext;
  readonly #sources: RecordedTraffic[] = [];
  readonly #liveRules: ((url: string) => boolean)[] = [];

  constructor(context: ReplayContext) {
    this.#context = context;
  }

  /** The HAR that is added last is asked first. */
  add(traffic: RecordedTraffic, live: string[]): void {
    this.#sources.unshift(traffic);
    this.#liveRules.push(...live.map((pattern) => picomatch(pattern, { dot: true })));
  }

  handle(exchange: Exchange): Outcome | Promise<Outcome> | undefined {
    const { request } = exchange;
    const { origin, pathname } = new URL(request.url);
    const liveOrigin = this.#context.liveOrigin();
    const isApi = isApiRequest(request);
    const isLink = !isApi && isForeign('document', request, liveOrigin);
    if (!isApi && !isLink && !isForeign('image', request, liveOrigin)) return undefined;
    if (this.#context.isOwnUrl(request.url)) return undefined;
    if (this.#liveRules.some((matches) => matches(pathname) || matches(origin + pathname))) return undefined;
    if (isPreflight(request)) return allowPreflight(request);

    const answer = this.#answer(exchange, liveOrigin, isLink);
    const isBackEnd =
      isApi || origin === liveOrigin || this.#sources.some(({ apiOrigins }) => apiOrigins.has(origin));
    if (answer || isLink || !isBackEnd) return answer;
    this.#context.onUnrecorded(describe(request));
    return notRecorded(request);
  }

  #answer(
    { request, signal }: Exchange,
    liveOrigin: string,
    isLink: boolean,
  ): Outcome | Promise<Outcome> | undefined {
    for (const traffic of this.#sources) {
      const entry = isLink ? traffic.takeDetour(request, liveOrigin) : traffic.take(request, liveOrigin);
      if (!entry) continue;
      if (wasCancelled(entry))
        return sleep(TIME_TO_CANCEL, CANCELLED, { signal, ref: false }).catch(() => CANCELLED);
      if (lacksBody(entry)) {
        this.#context.warn(
          `The HAR has no body for ${describe(request)}, so it is empty. Save the HAR with its content.`,
        );
      }
      const origins = new Map([
        [new URL(entry.request.url).origin, new URL(request.url).origin],
        [traffic.pageOrigin, liveOrigin],
      ]);
      return toOutcome(entry, request, (url) =>
        url.href.replace(url.origin, origins.get(url.origin) ?? url.origin),
      );
    }
    return undefined;
  }
}
