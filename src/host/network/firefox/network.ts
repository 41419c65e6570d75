import type { BidiConnection } from '../../browser/firefox/bidi-connection.ts';
import type { BrowserNetwork } from '../browser-network.ts';
import { createCookieJar } from './cookies.ts';
import { Interceptor } from './interceptor.ts';

/** Sends nothing to the browser until it is used. */
export function createFirefoxNetwork(bidi: BidiConnection): BrowserNetwork {
  const interceptor = new Interceptor(bidi);
  return {
    intercept: (filters, onRequest) => interceptor.intercept(filters, onRequest),
    // Every paused request is tracked as it is.
    trackRequests: async () => {},
    ...createCookieJar(bidi),
  };
}
