import type { PageWindow } from '../../frames/frames.ts';
import { observeCalls } from '../../frames/observe-calls.ts';
import { observeTimers } from '../../frames/observe-timers.ts';
import { type OpenRequests, trackRequests } from '../../frames/track-requests.ts';
import { now, sleep } from '../../timers.ts';

const POLL_INTERVAL = 4;

/** A page's timers, frame callbacks and requests that have not ended. Made before its scripts keep the functions. */
export class PendingWork {
  /** A story may fake the window's own. */
  readonly #stopTimer: (id: number | undefined) => void;
  /** An interval is never due for the last time. */
  readonly #timers = new Map<unknown, { due: number; marker?: number }>();
  readonly #frames = new Set<unknown>();
  readonly #requests: OpenRequests = new Map();

  constructor(win: PageWindow) {
    this.#stopTimer = win.clearTimeout.bind(win);
    this.#watchTimers(win);
    trackRequests(win, this.#requests);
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
    observeTimers(win, {
      onTimeout: (id, delay) =>
        this.#timers.set(id, {
          due: now() + delay,
          marker: startTimer(() => this.#timers.delete(id), delay),
        }),
      onInterval: (id) => this.#timers.set(id, { due: Infinity }),
      onClear: (id) => {
        this.#stopTimer(this.#timers.get(id)?.marker);
        this.#timers.delete(id);
      },
    });
    observeCalls(win, 'requestAnimationFrame', (_args, id) => {
      this.#frames.add(id);
      requestFrame(() => this.#frames.delete(id));
    });
  }
}
