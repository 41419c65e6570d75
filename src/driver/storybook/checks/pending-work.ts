import type { PageWindow } from '../../frames/frames.ts';
import { observeCalls } from '../../frames/observe-calls.ts';
import { now, sleep } from '../../timers.ts';

const POLL_INTERVAL = 5;

/** The timers and requests that a page has started since this was made, and that have not ended. */
export class PendingWork {
  readonly #window: PageWindow;
  /** When each is due; Infinity for an interval. */
  readonly #timers = new Map<unknown, number>();
  #requests = 0;

  constructor(win: PageWindow) {
    this.#window = win;
    observeCalls(win, 'setTimeout', ([, ms], id) => this.#timers.set(id, now() + (Number(ms) || 0)));
    observeCalls(win, 'setInterval', (_args, id) => this.#timers.set(id, Infinity));
    for (const name of ['clearTimeout', 'clearInterval'])
      observeCalls(win, name, ([id]) => this.#timers.delete(id));
    observeCalls(win.XMLHttpRequest.prototype, 'send', (_args, _result, sent) => {
      const request = sent as XMLHttpRequest;
      if (request.readyState !== request.DONE)
        request.addEventListener('loadend', this.#startRequest(), { once: true });
    });
    // The page gets a promise of its own, so that a rejection which it does not handle is still reported.
    win.fetch = new Proxy(win.fetch, {
      apply: (fetch, self, args) =>
        (Reflect.apply(fetch, self, args) as Promise<Response>).finally(this.#startRequest()),
    });
  }

  get isEmpty(): boolean {
    return this.#requests === 0 && !this.#hasTimerDueBy(Infinity);
  }

  /** Waits for the requests that end, and the timers that are due, within `ms`. */
  async drain(ms: number, signal: AbortSignal): Promise<void> {
    const deadline = now() + ms;
    while (now() < deadline && (this.#requests > 0 || this.#hasTimerDueBy(deadline)))
      await sleep(POLL_INTERVAL, signal);
  }

  /** Only for a page that will not be used again: libraries do not expect to lose a timer. */
  cancelTimers(): void {
    for (const id of this.#timers.keys()) this.#window.clearTimeout(id as number);
  }

  #startRequest(): () => void {
    this.#requests++;
    return () => this.#requests--;
  }

  #hasTimerDueBy(deadline: number): boolean {
    const time = now();
    return [...this.#timers.values()].some((due) => due > time && due <= deadline);
  }
}
