import type { Protocol } from 'devtools-protocol';
import { originsOf, TOKEN_USER, withTokenParameter } from '../../server/token.ts';
import type { Browser, LaunchSettings } from '../browser.ts';

type PausedEvent = Protocol.Fetch.RequestPausedEvent;

/**
 * Chromium does not pause its checks for a newer service worker, nor what DevTools load. Once it has been given
 * the token as a password, it sends that itself.
 */
function precedesUnpausedRequests({ request, resourceType }: PausedEvent, headed: boolean): boolean {
  return 'Service-Worker' in request.headers || (headed && resourceType === 'Document');
}

function withPassword(address: string, password: string): string {
  return Object.assign(new URL(address), { username: TOKEN_USER, password }).href;
}

/**
 * Adds the token to the requests for one server. The browser's own session comes after those of pages and
 * workers, so it sees all of them, and neither a page nor a route sees the token.
 */
export async function presentToken(
  browser: Browser,
  { key, headed }: Pick<LaunchSettings, 'key' | 'headed'>,
): Promise<Browser> {
  const cdp = browser.connection?.session();
  if (!key || !cdp) return browser;
  cdp.on('Fetch.requestPaused', (event) => {
    const { requestId, request } = event;
    // Not a header: all would have to be repeated, and the protocol loses characters that are not ASCII.
    const addToken = precedesUnpausedRequests(event, headed) ? withPassword : withTokenParameter;
    // It fails only if the page has given up on the request.
    cdp.send('Fetch.continueRequest', { requestId, url: addToken(request.url, key.token) }).catch(() => {});
  });
  const patterns = originsOf(key).map((origin) => ({ urlPattern: `${origin}/*` }));
  await cdp.send('Fetch.enable', { patterns }).catch(async (error: unknown) => {
    // A browser that has exited meanwhile is started again.
    if (!browser.isConnected) return;
    await browser.close();
    throw error;
  });
  return browser;
}
