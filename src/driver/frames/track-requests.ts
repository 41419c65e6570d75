import type { PageWindow } from './frames.ts';
import { observeCalls } from './observe-calls.ts';
import { observePromises } from './observe-promises.ts';

/** The URL of each request under way. */
export type OpenRequests = Map<object, string>;

function trackFetch(win: PageWindow, open: OpenRequests): void {
  function track(owner: object, name: string, urlOf: (self: unknown, args: unknown[]) => string): void {
    observePromises(win, owner, name, (args, promise, self) => {
      open.set(promise, urlOf(self, args));
      const end = (): void => void open.delete(promise);
      return [end, end];
    });
  }
  track(win, 'fetch', (_self, [input]) => String((input as Request | null)?.url ?? input));
  for (const name of ['json', 'text', 'blob', 'arrayBuffer'])
    track(win.Response.prototype, name, (response) => (response as Response).url);
}

function trackXhr({ XMLHttpRequest: { prototype } }: PageWindow, open: OpenRequests): void {
  const urls = new WeakMap<object, string>();
  observeCalls(prototype, 'open', ([, url], _result, xhr) => {
    open.delete(xhr as object);
    urls.set(xhr as object, String(url));
  });
  observeCalls(prototype, 'send', (_args, _result, self) => {
    const xhr = self as XMLHttpRequest;
    // A synchronous request is over already.
    if (xhr.readyState === xhr.DONE) return;
    open.set(xhr, urls.get(xhr) ?? '');
    xhr.addEventListener('loadend', () => xhr.readyState !== xhr.OPENED && open.delete(xhr));
  });
}

/** Keeps in `open` each `fetch` and XHR of a window while it waits for its response, or reads its body. */
export function trackRequests(win: PageWindow, open: OpenRequests): void {
  trackFetch(win, open);
  trackXhr(win, open);
}
