import { clip, HIDDEN_TEXT } from '../../protocol/secrets.ts';
import type { TimelineEntry, TraceMessage, TraceRequest } from '../../protocol/trace.ts';
import { kindOf } from '../dom/types.ts';
import { isSecretHeader } from '../log/spec-secrets.ts';
import type { SpecSecrets } from '../log/spec-secrets.ts';
import type { Visit } from '../network/intercept/routes.ts';
import { LONGEST_TEXT, toPlainValue } from './encode/plain-value.ts';
import { quietly } from './quietly.ts';
import type { Recorded, Recording } from './recording.ts';
import type { RequestFollower, SeenMessage, SentRequest } from './watch-requests.ts';

/** One request as the page saw it, and as its routes did. */
interface Exchange {
  entry: Recorded;
  request: SentRequest;
  response?: SeenMessage;
  status?: number;
  error?: string;
  duration?: number;
  visits: Set<Visit>;
}

/** An app that polls without a route must not fill the memory. */
const MOST_UNCLAIMED = 200;

function describeBody(body: unknown): string | undefined {
  if (body == null || body === '') return undefined;
  const kind = kindOf(body);
  if (typeof body === 'string' || kind === 'URLSearchParams') return clip(String(body), LONGEST_TEXT);
  const plain = toPlainValue(kind === 'FormData' ? Object.fromEntries(body as FormData) : body);
  return typeof plain === 'string' ? plain : JSON.stringify(plain);
}

function describeMessage({ headers, body }: SeenMessage): TraceMessage {
  const shown = Object.entries(headers).map(([name, value]) => [
    name.toLowerCase(),
    isSecretHeader(name) ? HIDDEN_TEXT : clip([value].flat().join(', '), LONGEST_TEXT),
  ]);
  return { headers: Object.fromEntries(shown), body: describeBody(body) };
}

/** A route sees more than the page does: the headers that the browser adds, and a body that is never read. */
function fullestView({ request, response, visits }: Exchange): {
  Request: SeenMessage;
  Response?: SeenMessage;
} {
  const interception = [...visits].at(-1)?.interception;
  return { Request: interception?.request ?? request, Response: interception?.response ?? response };
}

function describeExchange(exchange: Exchange): Omit<TraceRequest, keyof TimelineEntry> {
  const { kind, method, url } = exchange.request;
  const visits = [...exchange.visits];
  const last = visits.at(-1)?.interception;
  const status = exchange.status ?? last?.response?.statusCode;
  const error = exchange.error ?? last?.error?.message;
  const { Request, Response } = fullestView(exchange);
  return {
    kind,
    method,
    url: clip(url, LONGEST_TEXT),
    state: error !== undefined ? 'failed' : status === undefined ? 'pending' : 'passed',
    status: status === undefined ? undefined : Number(status) || 0,
    duration: exchange.duration,
    stubbed: last?.response?.statusMessage === null || undefined,
    alias: visits
      .map(({ route, interception }) => interception.request.alias ?? route.alias)
      .find(Boolean)
      ?.toString(),
    error,
    request: describeMessage(Request),
    response: Response && describeMessage(Response),
  };
}

/** Puts the app's requests into a recording, each once, however many routes it passes. */
export class RequestRecorder {
  readonly #recording: Recording;
  readonly #secrets: SpecSecrets;
  /** Not seen by a route yet. */
  readonly #unclaimed = new Set<Exchange>();
  readonly #byInterception = new Map<string, Exchange>();

  constructor(recording: Recording, secrets: SpecSecrets) {
    this.#recording = recording;
    this.#secrets = secrets;
  }

  noteRequest(request: SentRequest): RequestFollower {
    this.#secrets.addHeaders(request.headers);
    const exchange = this.#add(request);
    this.#unclaimed.add(exchange);
    if (this.#unclaimed.size > MOST_UNCLAIMED) this.#unclaimed.delete(this.#unclaimed.values().next().value!);
    return {
      onResponse: (status, response) => {
        this.#secrets.addHeaders(response.headers);
        this.#end(Object.assign(exchange, { status, response }));
      },
      onBody: (body) => {
        if (exchange.response)
          exchange.response.body = typeof body === 'string' ? clip(body, LONGEST_TEXT + 1) : body;
        this.#recording.onChange?.(exchange.entry);
      },
      onError: (error) => this.#end(Object.assign(exchange, { error })),
    };
  }

  noteVisit(visit: Visit): void {
    const { id, request, state } = visit.interception;
    const exchange =
      this.#byInterception.get(id) ?? this.#claim(request) ?? this.#add({ ...request, kind: 'other' });
    this.#byInterception.set(id, exchange);
    exchange.visits.add(visit);
    if (state === 'Cancelled') exchange.error ??= 'The page cancelled the request.';
    if (state === 'Received') this.#recording.onChange?.(exchange.entry);
    else this.#end(exchange);
  }

  #claim({ method, url }: { method: string; url: string }): Exchange | undefined {
    // A synchronous XHR has ended by the time that the page hears of its route.
    const candidates = [...this.#unclaimed].filter(
      ({ request }) => request.method === method && request.url.replace(/#.*/s, '') === url,
    );
    const found = candidates.find(({ duration }) => duration === undefined) ?? candidates.at(-1);
    if (found) this.#unclaimed.delete(found);
    return found;
  }

  #add(request: SentRequest): Exchange {
    const entry = this.#recording.add(
      'requests',
      () => describeExchange(exchange),
      () => fullestView(exchange),
    );
    const exchange: Exchange = { entry, request, visits: new Set() };
    quietly(() => this.#recording.snapshot(entry));
    return exchange;
  }

  #end(exchange: Exchange): void {
    exchange.duration ??= this.#recording.elapsed - exchange.entry.place.time;
    this.#recording.onChange?.(exchange.entry);
  }
}
