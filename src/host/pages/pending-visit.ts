import { STATUS_CODES } from 'node:http';
import type { VisitAnswer, VisitRequest } from '../../protocol/pages.ts';
import { getHeader, lowerCaseNames } from '../network/headers.ts';
import { type IncomingResponse, isFailure, type Outcome, type OutgoingRequest } from '../network/layer.ts';

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 20;

/** The browser's reasons, with the codes by which Node, and so Cypress, reports them. */
const ERROR_CODES: Record<string, string> = {
  ConnectionRefused: 'ECONNREFUSED',
  ConnectionReset: 'ECONNRESET',
  ConnectionClosed: 'ECONNRESET',
  NameNotResolved: 'ENOTFOUND',
  TimedOut: 'ETIMEDOUT',
  AddressUnreachable: 'EHOSTUNREACH',
};

export function redirectTarget({ status, headers }: IncomingResponse): string | undefined {
  return REDIRECT_STATUSES.has(status) ? getHeader(headers, 'location') : undefined;
}

export function mediaTypeOf({ headers }: IncomingResponse): string {
  return (getHeader(headers, 'content-type') ?? '').split(/[;,]/)[0]!.trim().toLowerCase();
}

function withoutHash(url: string, base?: string): string {
  return Object.assign(new URL(url, base), { hash: '' }).href;
}

/** Follows one `cy.visit()` through its redirects. */
export class PendingVisit {
  readonly url: string;
  #next: VisitRequest;
  readonly #redirects: string[] = [];

  constructor(request: VisitRequest) {
    this.url = request.url;
    this.#next = { ...request, url: withoutHash(request.url), headers: lowerCaseNames(request.headers) };
  }

  isNext(request: OutgoingRequest): boolean {
    return withoutHash(request.url) === this.#next.url;
  }

  /** Gives the request the visit's method, headers and body. */
  async shape(request: OutgoingRequest): Promise<void> {
    const { method, headers, body } = this.#next;
    request.method = method;
    Object.assign(request.headers, headers);
    if (typeof body === 'string') request.body = Buffer.from(body);
    else if (body) request.body = Buffer.from((await import('qs')).default.stringify(body));
  }

  /** Gives the visit's answer, or nothing if the outcome is a redirect. */
  advance(outcome: Outcome): VisitAnswer | undefined {
    const { url } = this.#next;
    if (isFailure(outcome)) {
      return { networkError: `${ERROR_CODES[outcome.error] ?? outcome.error} ${new URL(url).host}` };
    }
    const { status } = outcome;
    const target = redirectTarget(outcome);
    if (target === undefined) {
      const statusText = outcome.statusText || (STATUS_CODES[status] ?? '');
      return { url, status, statusText, contentType: mediaTypeOf(outcome), redirects: this.#redirects };
    }
    if (!URL.canParse(target, url)) return { networkError: `Redirected to an invalid URL: ${target}` };
    if (this.#redirects.length + 1 === MOST_REDIRECTS)
      return { networkError: `Stuck in a redirect loop at ${url}` };
    this.#follow(status, withoutHash(target, url));
    return undefined;
  }

  #follow(status: number, url: string): void {
    const headers = { ...this.#next.headers };
    if (new URL(url).origin !== new URL(this.#next.url).origin) delete headers.authorization;
    const repeatsRequest = status >= 307;
    if (!repeatsRequest) delete headers['content-type'];
    this.#next = repeatsRequest ? { ...this.#next, url, headers } : { url, method: 'GET', headers };
    this.#redirects.push(`${status}: ${url}`);
  }
}
