import { setTimeout as sleep } from 'node:timers/promises';
import type { Protocol } from 'devtools-protocol';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';
import { withDeadline } from '../run/deadline.ts';

interface OpenRequest {
  frameId?: string;
  loaderId: string;
  isCode: boolean;
}

const DATA_TYPES = new Set(['Fetch', 'XHR', 'EventSource']);
const CODE_TYPES = new Set(['Script', 'Stylesheet']);

/** After this long, a request for data is taken for one that stays open. */
const DATA_PATIENCE = 10_000;

/** A module that has arrived asks for its imports only once another thread has compiled it. */
const COMPILING_TIME = 30;

/** The requests whose end the page may be waiting for. */
export class OpenRequests {
  readonly #cdp: CdpSession;
  readonly #codePatience: number;
  readonly #open = new Map<string, OpenRequest>();
  readonly #subscriptions: (() => void)[];
  #count = 0;
  #codeEndedAt = 0;
  #onEnd?: () => void;

  /** @param codePatience How long a script may take, as it does when a dev server first compiles it. */
  constructor(cdp: CdpSession, codePatience: number) {
    this.#cdp = cdp;
    this.#codePatience = codePatience;
    this.#subscriptions = [
      cdp.on('Network.requestWillBeSent', (event) => this.#begin(event)),
      cdp.on('Network.loadingFinished', ({ requestId }) => this.#end(requestId)),
      cdp.on('Network.loadingFailed', ({ requestId }) => this.#end(requestId)),
      // The requests of a page that has been left may never end.
      cdp.on('Page.frameNavigated', ({ frame }) =>
        this.#endAll(({ frameId, loaderId }) => frameId === frame.id && loaderId !== frame.loaderId),
      ),
      cdp.on('Page.frameDetached', (event) => this.#endAll(({ frameId }) => frameId === event.frameId)),
    ];
  }

  /** Resolves with a count that grows whenever a request begins or ends. */
  async untilIdle(): Promise<number> {
    await this.#hearPage();
    await this.#awaitAll(({ isCode }) => isCode, this.#codePatience);
    await this.#awaitAll(({ isCode }) => !isCode, DATA_PATIENCE);
    const compilingTime = this.#codeEndedAt + COMPILING_TIME - Date.now();
    if (compilingTime > 0) await sleep(compilingTime).then(() => this.#hearPage());
    return this.#count;
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#endAll(() => true);
  }

  /** The page answers this after it has announced every request that it has begun. */
  async #hearPage(): Promise<void> {
    await this.#cdp.send('Runtime.evaluate', { expression: '' });
  }

  async #awaitAll(isAwaited: (request: OpenRequest) => boolean, patience: number): Promise<void> {
    const ended = new Promise<void>((resolve) => {
      this.#onEnd = () => [...this.#open.values()].some(isAwaited) || resolve();
      this.#onEnd();
    });
    await withDeadline(ended, patience).catch(() => this.#endAll(isAwaited));
  }

  #begin({ requestId, type = 'Other', frameId, loaderId }: Protocol.Network.RequestWillBeSentEvent): void {
    const isCode = CODE_TYPES.has(type);
    // A worker's script has no loader, and its end is told to the worker alone.
    if (!loaderId || !(isCode || DATA_TYPES.has(type))) return;
    this.#open.set(requestId, { frameId, loaderId, isCode });
    this.#count++;
  }

  #end(requestId: string): void {
    if (this.#open.get(requestId)?.isCode) this.#codeEndedAt = Date.now();
    if (!this.#open.delete(requestId)) return;
    this.#count++;
    this.#onEnd?.();
  }

  #endAll(isOver: (request: OpenRequest) => boolean): void {
    for (const [id, request] of this.#open) if (isOver(request)) this.#end(id);
  }
}
