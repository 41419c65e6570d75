import type { BidiConnection } from '../../browser/firefox/bidi-connection.ts';
import type { BrowserNetwork } from '../browser-network.ts';
import { fromBidiCookie, toBidiCookie } from './cookies.ts';
import { Interceptor } from './interceptor.ts';

/** Sends nothing to the browser until it is used. */
export function createFirefoxNetwork(bidi: BidiConnection): BrowserNetwork {
  const interceptor = new Interceptor(bidi);
  return {
    intercept: (filters, onRequest) => interceptor.intercept(filters, onRequest),
    // Every paused request is tracked as it is.
    trackRequests: async () => {},
    async getCookies() {
      const { cookies } = await bidi.send('storage.getCookies', {});
      return cookies.map(fromBidiCookie);
    },
    async setCookies(cookies) {
      await Promise.all(
        cookies.map((cookie) => bidi.send('storage.setCookie', { cookie: toBidiCookie(cookie) })),
      );
    },
    async deleteCookies(cookies) {
      await Promise.all(
        cookies.map(({ name, domain, path }) =>
          bidi.send('storage.deleteCookies', { filter: { name, domain, path } }),
        ),
      );
    },
    async clearCookies() {
      await bidi.send('storage.deleteCookies', {});
    },
  };
}
