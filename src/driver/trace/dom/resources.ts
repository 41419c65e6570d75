import { kindOf } from '../../dom/types.ts';
import type { PageWindow } from '../../frames/frames.ts';
import { findHeader } from '../../network/headers.ts';
import type { Interception } from '../../network/intercept/routes.ts';
import { watchCalls } from '../quietly.ts';

const SHOWN_TYPES = new Set(['image', 'font', 'stylesheet']);
const NEVER_SHOWN = new Set(['script', 'fetch', 'xmlhttprequest', 'beacon', 'iframe']);

/** The content itself, or `loaded` if it can be asked for again. */
export type Resource = Blob | 'loaded';

/** What the app's pages have loaded. A sheet may name hundreds of files, and a trace stores only these. */
export class Resources {
  readonly byUrl = new Map<string, Resource>();
  /** Of use only until the running attempt's trace is complete. */
  readonly #expired = new Set<string>();
  readonly #observers = new Map<PageWindow, PerformanceObserver>();

  watch(win: PageWindow): void {
    watchCalls(win.URL, ['createObjectURL'], (_self, [source], url) => {
      if (kindOf(source) !== 'MediaSource') this.add(url as string, source as Blob);
    });
    watchCalls(win.URL, ['revokeObjectURL'], (_self, [url]) => this.expire(url as string));
    const observer = new win.PerformanceObserver((list) => this.#noteLoads(list.getEntries()));
    observer.observe({ type: 'resource', buffered: true });
    this.#observers.set(win, observer);
  }

  add(url: string, resource: Resource): void {
    if (resource !== 'loaded' || !this.byUrl.has(url)) this.byUrl.set(url, resource);
  }

  /** What a route has answered may exist on no server, and may be something else in the next test. */
  noteRouted({ request, response }: Interception): void {
    if (!response || response.statusCode !== 200 || !SHOWN_TYPES.has(request.resourceType)) return;
    const type =
      request.resourceType === 'stylesheet' ? 'text/css' : findHeader(response.headers, 'content-type');
    this.add(request.url, new Blob([response.body as BlobPart], { type }));
    this.expire(request.url);
  }

  /** Takes in the loads that the browser has not reported yet. */
  catchUp(): void {
    for (const observer of this.#observers.values()) this.#noteLoads(observer.takeRecords());
  }

  expire(url: string): void {
    this.#expired.add(url);
  }

  expireAll(): void {
    this.catchUp();
    this.#observers.clear();
    for (const url of this.byUrl.keys()) this.expire(url);
  }

  dropExpired(): void {
    this.catchUp();
    for (const url of this.#expired) this.byUrl.delete(url);
    this.#expired.clear();
    for (const win of this.#observers.keys()) if (win.closed) this.#observers.delete(win);
  }

  #noteLoads(entries: PerformanceEntryList): void {
    for (const { name, initiatorType, responseStatus } of entries as PerformanceResourceTiming[]) {
      if (NEVER_SHOWN.has(initiatorType) || responseStatus >= 400) continue;
      const url = name.replace(/#.*/s, '');
      this.add(url, 'loaded');
      if (this.byUrl.get(url) === 'loaded') this.#expired.delete(url);
    }
  }
}
