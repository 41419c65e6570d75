import type { PageWindow } from '../../frames/frames.ts';
import { observeCalls } from '../../frames/observe-calls.ts';
import { now, sleep } from '../../timers.ts';

const POLL_INTERVAL = 4;

/** A page's timers, frame callbacks and requests that have not ended. Made before its scripts keep the functions. */
export class PendingWork {
  /** A story may fake the window's own. */
  readonly #stopTimer: (id: number | undefined) => void;
  /** An interval is never due for the last time. */
  readonly #timers = new Map<unknown, { due: number; marker?: number }>();
  readonly #frames = new Set<unknown>();
  readonly #requests = new Set<unknown>();

  constructor(win: PageWindow) {
    this.#stopTimer = win.clearTimeout.bind(win);
    this.#watchTimers(win);
    this.#watchRequests(win);
  }

  get isEmpty(): boolean {
    return !this.#hasWorkDueBy(Infinity);
  }

  /** Stops counting what has been started so far. */
  forget(): void {
    for (const started of [this.#timers, this.#frames, this.#requests]) started.clear();
  }

  /** Waits for frame callbacks, requests and the timers that are due within `ms`, but no longer than that. */
  async drain(ms: number, signal: AbortSignal): Promise<void> {
    const deadline = now() + ms;
    while (now() < deadline && this.#hasWorkDueBy(deadline)) await sleep(POLL_INTERVAL, signal);
  }

  /** Only for a page that will not be used again: libraries do not expect to lose a timer. */
  cancelTimers(): void {
    for (const id of this.#timers.keys()) this.#stopTimer(id as number);
  }

  #hasWorkDueBy(deadline: number): boolean {
    return (
      this.#frames.size + this.#requests.size > 0 ||
      [...this.#timers.values()].some(({ due }) => due <= deadline)
    );
  }

  /** A marker, scheduled right behind each callback, says when that has run. */
  #watchTimers(win: PageWindow): void {
    const startTimer = win.setTimeout.bind(win);
    const requestFrame = win.requestAnimationFrame.bind(win);
    observeCalls(win, 'setTimeout', ([, ms], id) => {
      const delay = Number(ms) || 0;
      this.#timers.set(id, { due: now() + delay, marker: startTimer(() => this.#timers.delete(id), delay) });
    });
    observeCalls(win, 'setInterval', (_args, id) => this.#timers.set(id, { due: Infinity }));
    for (const name of ['clearTimeout', 'clearInterval']) {
      observeCalls(win, name, ([id]) => {
        this.#stopTimer(this.#timers.get(id)?.marker);
        this.#timers.delete(id);
      });
    }
    observeCalls(win, 'requestAnimationFrame', (_args, id) => {
      this.#frames.add(id);
      requestFrame(() => this.#frames.delete(id));
    });
  }

  #watchRequests(win: PageWindow): void {
    const start = (): (() => void) => {
      const request = Symbol();
      this.#requests.add(request);
      return () => this.#requests.delete(request);
    };
    observeCalls(win.XMLHttpRequest.prototype, 'send', (_args, _result, sent) => {
      const request = sent as XMLHttpRequest;
      if (request.readyState !== request.DONE) request.addEventListener('loadend', start(), { once: true });
    });
    // The page gets a promise of its own, so that a rejection which it does not handle is still reported.
    win.fetch = new Proxy(win.fetch, {
      apply: (fetch, self, args) => (Reflect.apply(fetch, self, args) as Promise<Response>).finally(start()),
    });
  }
}
