import { COOKIE_HEADER, COOKIE_PATH } from '../../protocol/pages.ts';
import { cookiePairsFor, type CookieStore, storeCookies } from '../network/http/cookie-exchange.ts';
import { type Exchange, type IncomingResponse, isFailure, type RequestFilter } from '../network/layer.ts';
import { domainOf, isSameSite } from './site.ts';

/**
 * A page of another site than the top page's is a third party to the browser, which then withholds its
 * cookies. No sign-in would work, so the host sends and stores them as for a page in a window of its own.
 */
export class FirstPartyCookies {
  readonly #store: CookieStore;
  /** The app's page, while it is a third party. */
  #page: URL | undefined;

  constructor(store: CookieStore) {
    this.#store = store;
  }

  get filters(): RequestFilter[] {
    return this.#page ? [{ urlPart: domainOf(this.#page) }] : [];
  }

  /** For each request of the app's frame. */
  async handle(exchange: Exchange, topOrigin: string): Promise<IncomingResponse | undefined> {
    const { request } = exchange;
    const url = new URL(request.url);
    if (url.pathname === COOKIE_PATH) return this.#answerScript(exchange, url);
    if (request.resourceType === 'document')
      this.#page = isSameSite(url, new URL(topOrigin)) ? undefined : url;
    if (!this.#page || !isSameSite(url, this.#page)) return undefined;

    const pairs = await cookiePairsFor(this.#store, url);
    if (pairs.length > 0) request.headers.cookie = pairs.join('; ');
    exchange.onOutcome(async (outcome) => {
      if (!isFailure(outcome)) await storeCookies(this.#store, url, outcome.headers);
    });
    return undefined;
  }

  /** Stands in for `document.cookie`. Only a page of the URL's own origin can send the header. */
  async #answerScript({ request }: Exchange, url: URL): Promise<IncomingResponse> {
    const path = request.headers[COOKIE_HEADER];
    if (!path?.startsWith('/')) return { status: 403, headers: {} };
    const pageUrl = new URL(url.origin + path);
    const line = request.body?.toString();
    if (line && !/;\s*httponly/i.test(line)) await storeCookies(this.#store, pageUrl, { 'set-cookie': line });
    const readable: CookieStore = {
      ...this.#store,
      getCookies: async () => (await this.#store.getCookies()).filter(({ httpOnly }) => !httpOnly),
    };
    const body = Buffer.from((await cookiePairsFor(readable, pageUrl)).join('; '));
    return { status: 200, headers: { 'content-type': 'text/plain; charset=utf-8' }, body };
  }
}
