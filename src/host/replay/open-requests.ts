import { setTimeout as sleep } from 'node:timers/promises';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';

const AWAITED_TYPES = new Set(['Fetch', 'XHR', 'Script', 'Stylesheet', 'EventSource']);

/** After this long a request is taken for one that stays open. */
const PATIENCE = 10_000;

/** The requests whose end the page may be waiting for. */
export class OpenRequests {
  readonly #cdp: CdpSession;
  readonly #open = new Map<string, { frameId?: string; loaderId: string }>();
  readonly #subscriptions: (() => void)[];
  #count = 0;
  #onIdle?: () => void;

  constructor(cdp: CdpSession) {
    this.#cdp = cdp;
    const end = ({ requestId }: { requestId: string }): void => {
      this.#open.delete(requestId);
      if (this.#open.size === 0) this.#onIdle?.();
    };
    this.#subscriptions = [
      cdp.on('Network.requestWillBeSent', ({ requestId, type = 'Other', frameId, loaderId }) => {
        // A worker's script has no loader, and its end is told to the worker alone.
        if (!loaderId || !AWAITED_TYPES.has(type)) return;
        this.#open.set(requestId, { frameId, loaderId });
        this.#count++;
      }),
      cdp.on('Network.loadingFinished', end),
      cdp.on('Network.loadingFailed', end),
      // The requests of a page that has been left may never end.
      cdp.on('Page.frameNavigated', ({ frame }) => this.#forgetAllBut(frame.id, frame.loaderId)),
    ];
  }

  /** Resolves with how many requests have begun so far. */
  async untilIdle(): Promise<number> {
    // The page answers this after it has announced every request that it has begun.
    await this.#cdp.send('Runtime.evaluate', { expression: '' });
    if (this.#open.size > 0) {
      const idle = new Promise<void>((resolve) => (this.#onIdle = resolve));
      await Promise.race([idle, sleep(PATIENCE, undefined, { ref: false })]);
      this.#open.clear();
    }
    return this.#count;
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #forgetAllBut(frameId: string, loaderId: string): void {
    for (const [id, owner] of this.#open) {
      if (owner.frameId === frameId && owner.loaderId !== loaderId) this.#open.delete(id);
    }
    if (this.#open.size === 0) this.#onIdle?.();
  }
}
