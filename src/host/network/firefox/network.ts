import type { BidiConnection } from '../../browser/firefox/bidi-connection.ts';
import type { BrowserNetwork } from '../browser-network.ts';
import { createCookieJar } from './cookies.ts';
import type { Destinations } from './host-map.ts';
import { Interceptor } from './interceptor.ts';

export async function createFirefoxNetwork(
  bidi: BidiConnection,
  destinations: Destinations,
): Promise<BrowserNetwork> {
  const interceptor = new Interceptor(bidi, destinations);
  // Remapped hosts need interception from the start.
  await interceptor.intercept([], () => {});
  return {
    intercept: (filters, onRequest) => interceptor.intercept(filters, onRequest),
    // Every paused request is tracked as it is.
    trackRequests: async () => {},
    ...createCookieJar(bidi),
  };
}
