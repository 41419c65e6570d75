import { STATUS_CODES } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import type { BidiConnection } from '../../browser/firefox/bidi-connection.ts';
import { tokenHeaderFor } from '../../server/token.ts';
import type { PausedRequest } from '../browser-network.ts';
import { lowerCaseNames, withoutHeaders } from '../headers.ts';
import { CANCELLED, isFailure, type IncomingResponse, type Outcome, type OutgoingRequest } from '../layer.ts';
import { createCookieJar } from './cookies.ts';
import { isRemapped, type Destinations } from './host-map.ts';
import type { RequestProgress } from './request-progress.ts';
import { toBidiHeaders, toBytesValue } from './values.ts';

/** The page may cancel a request, or go away, at any time; there is then nobody to answer. */
function ignoreIfGone(error: unknown): void {
  if (!/not found|has closed|NS_ERROR_/.test(String(error))) throw error;
}

/**
 * Firefox can neither show nor change a response on its way, so `send` makes the request from the host
 * and the page gets the whole response as a stub. Only an event stream, which never ends, goes direct.
 */
export class FirefoxPausedRequest implements PausedRequest {
  readonly request: OutgoingRequest;
  readonly signal: AbortSignal;
  readonly ended: Promise<void>;
  readonly #bidi: BidiConnection;
  readonly #destinations: Destinations;
  readonly #progress: RequestProgress;
  readonly #original: OutgoingRequest;
  #receivedBody: Buffer = Buffer.alloc(0);
  #streamHead: Outcome | undefined;

  constructor(
    bidi: BidiConnection,
    destinations: Destinations,
    request: OutgoingRequest,
    progress: RequestProgress,
  ) {
    this.#bidi = bidi;
    this.#destinations = destinations;
    this.#progress = progress;
    this.#original = request;
    this.request = { ...request, headers: { ...request.headers } };
    this.signal = progress.signal;
    this.ended = progress.ended;
  }

  async pass(): Promise<void> {
    const { url, method, headers, body } = this.request;
    if (isRemapped(this.#destinations.hosts, url)) return this.answer(await this.#sendFromHost());
    const original = this.#original;
    const isUnchanged = body === original.body && isDeepStrictEqual(headers, original.headers);
    await this.#bidi
      .send('network.continueRequest', {
        request: this.#progress.id,
        url: url === original.url ? undefined : url,
        method: method === original.method ? undefined : method,
        body: body === original.body ? undefined : toBytesValue(body ?? Buffer.alloc(0)),
        headers: isUnchanged ? undefined : toBidiHeaders(this.#headersToSend()),
      })
      .catch(ignoreIfGone);
  }

  async send(): Promise<Outcome> {
    if (this.request.headers.accept !== 'text/event-stream') return this.#sendFromHost();
    await this.pass();
    this.#streamHead = await this.#progress.responseHead;
    return structuredClone(this.#streamHead);
  }

  async readBody(): Promise<Buffer> {
    return this.#receivedBody;
  }

  async answer(outcome: Outcome): Promise<void> {
    if (this.#streamHead) {
      if (isDeepStrictEqual(outcome, this.#streamHead)) return;
      this.#streamHead = undefined;
      throw new Error(
        `Firefox cannot change the event stream from ${this.request.url}. Stub it whole instead.`,
      );
    }
    const request = this.#progress.id;
    const answered = isFailure(outcome)
      ? this.#bidi.send('network.failRequest', { request })
      : this.#provide(outcome);
    await answered.catch(ignoreIfGone);
  }

  #headersToSend(): Record<string, string> {
    const { url, headers, body } = this.request;
    return {
      ...withoutHeaders(headers, /^(host|content-length)$/i),
      host: new URL(url).host,
      ...(body && { 'content-length': String(body.length) }),
    };
  }

  async #sendFromHost(): Promise<Outcome> {
    const { transmit } = await import('../http/transport.ts');
    const { hosts, key } = this.#destinations;
    try {
      const url = new URL(this.request.url);
      const { body, ...head } = await transmit({
        ...this.request,
        url,
        headers: {
          ...this.#headersToSend(),
          ...tokenHeaderFor(url, key),
          'accept-encoding': 'gzip, deflate, br',
        },
        decompress: true,
        hosts,
        signal: this.signal,
      });
      this.#receivedBody = body;
      return head;
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      return this.signal.aborted ? CANCELLED : { error: message, code };
    }
  }

  async #provide({
    status,
    statusText,
    headers,
    body = this.#receivedBody,
  }: IncomingResponse): Promise<unknown> {
    // Firefox stores the cookies of a stub, unless it redirects.
    if (status >= 300 && status < 400) {
      const { storeCookies } = await import('../http/cookie-exchange.ts');
      await storeCookies(createCookieJar(this.#bidi), new URL(this.request.url), lowerCaseNames(headers));
    }
    const sentHeaders = withoutHeaders(headers, /^(content-length|content-encoding|transfer-encoding)$/i);
    if (this.request.method !== 'HEAD') sentHeaders['content-length'] = String(body.length);
    return this.#bidi.send('network.provideResponse', {
      request: this.#progress.id,
      statusCode: status,
      reasonPhrase: statusText || STATUS_CODES[status] || 'unknown',
      headers: toBidiHeaders(sentHeaders),
      body: toBytesValue(body),
    });
  }
}
