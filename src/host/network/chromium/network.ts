import { addAbortListener } from 'node:events';
import type { Protocol } from 'devtools-protocol';
import type { CdpSession } from '../../browser/chromium/cdp-session.ts';
import type { BrowserNetwork, PausedRequest } from '../browser-network.ts';
import type { RequestFilter } from '../layer.ts';
import { fromCdpCookie, toCdpCookie } from './cookies.ts';
import { ChromiumPausedRequest } from './paused-request.ts';
import { RequestTracker } from './request-tracker.ts';

type PausedEvent = Protocol.Fetch.RequestPausedEvent;

function toPattern({ urlPart, resourceType }: RequestFilter): Protocol.Fetch.RequestPattern {
  return {
    urlPattern: urlPart ? `*${urlPart.replace(/[*?\\]/g, '\\$&')}*` : '*',
    resourceType: resourceType && ({ document: 'Document', script: 'Script' } as const)[resourceType],
  };
}

function createInterceptor(cdp: CdpSession, tracker: RequestTracker): BrowserNetwork['intercept'] {
  const awaitingResponse = new Map<string, (event?: PausedEvent) => void>();
  let listener: ((paused: PausedRequest) => void) | undefined;

  const resume = (requestId: string, event?: PausedEvent): void => {
    awaitingResponse.get(requestId)?.(event);
    awaitingResponse.delete(requestId);
  };

  cdp.on('Fetch.requestPaused', async (event) => {
    const { requestId } = event;
    if (event.responseStatusCode !== undefined || event.responseErrorReason !== undefined) {
      return resume(requestId, event);
    }
    const details = await tracker.describe(event);
    const nextPause = (): Promise<PausedEvent | undefined> =>
      new Promise((resolve) => {
        awaitingResponse.set(requestId, resolve);
        addAbortListener(details.signal, () => resume(requestId));
      });
    listener?.(new ChromiumPausedRequest(event, { ...details, cdp, nextPause }));
  });

  return async (filters, onRequest) => {
    listener = onRequest;
    if (filters.length > 0) await cdp.send('Fetch.enable', { patterns: filters.map(toPattern) });
    else await cdp.send('Fetch.disable');
  };
}

/** Sends nothing to the browser until it is used. */
export function createChromiumNetwork(cdp: CdpSession): BrowserNetwork {
  const tracker = new RequestTracker(cdp);
  return {
    intercept: createInterceptor(cdp, tracker),
    trackRequests: (isOn) => tracker.turn(isOn),
    async getCookies() {
      const { cookies } = await cdp.send('Network.getAllCookies');
      return cookies.map(fromCdpCookie);
    },
    async setCookies(cookies) {
      await cdp.send('Network.setCookies', { cookies: cookies.map(toCdpCookie) });
    },
    async deleteCookies(cookies) {
      await Promise.all(
        cookies.map(({ name, domain, path }) => cdp.send('Network.deleteCookies', { name, domain, path })),
      );
    },
    async clearCookies() {
      await cdp.send('Network.clearBrowserCookies');
    },
  };
}
