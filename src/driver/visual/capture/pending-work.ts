import type { Driver } from '../../driver.ts';
import { nextFrame, now, sleep } from '../../timers.ts';
import type { PageWatch, WatchedTimer } from '../page-watch.ts';

/** A timer set right before the page's own fires after it, however late both are. Nested ones may be this much later. */
const TIMER_LEEWAY = 5;
const POLL = 8;
/** An interval slower than this is waited for only until it has once changed nothing. */
const SLOW_INTERVAL = 200;

const idleIntervals = new WeakSet<WatchedTimer>();

function nextTick({ startedAt, delay, repeats }: WatchedTimer): number {
  return startedAt + delay * (repeats ? Math.floor((now() - startedAt) / delay) + 1 : 1);
}

/** What the page has under way at one moment: timers, requests and frame callbacks. */
export class PendingWork {
  readonly #driver: Driver;
  readonly #watch: PageWatch;
  readonly #timers: [id: unknown, WatchedTimer][];
  readonly #requests: object[];
  readonly #needsFrame: boolean;

  constructor(driver: Driver, watch: PageWatch, ignoresRequests = false) {
    this.#driver = driver;
    this.#watch = watch;
    this.#timers = [...watch.timers].filter(([, timer]) => !idleIntervals.has(timer));
    this.#requests = ignoresRequests ? [] : [...watch.requests.keys()];
    this.#needsFrame = driver.activity.isBusy(-Infinity);
  }

  get isEmpty(): boolean {
    return this.#timers.length + this.#requests.length === 0 && !this.#needsFrame;
  }

  /** Waits for all of it to have had its turn. A request that outlasts the deadline is not waited for again. */
  async finish(deadline: number): Promise<void> {
    const { timers, requests } = this.#watch;
    const { signal } = this.#driver.test;
    const ticks = this.#timers.map(([id, timer]) => ({ id, timer, due: nextTick(timer) + TIMER_LEEWAY }));
    for (const { id, timer, due } of ticks.toSorted((first, second) => second.due - first.due)) {
      while (timers.has(id) && now() < due) await sleep(Math.min(due - now(), 4 * POLL), signal);
      if (!timer.repeats) timers.delete(id);
    }
    if (ticks.length > 0) await sleep(0, signal);

    const open = (): object[] => this.#requests.filter((request) => requests.has(request));
    while (open().length > 0 && now() < deadline) await sleep(POLL, signal);
    for (const request of open()) {
      this.#driver.warn(
        `\`cy.matchImageSnapshot()\` stopped waiting for the request to ${requests.get(request)}. If it is meant to stay open, pass \`waitForRequests: false\`.`,
      );
      requests.delete(request);
    }
    if (this.#needsFrame) await nextFrame();
  }

  /** Call it when the work has changed nothing that shows. */
  markIdle(): void {
    for (const [, timer] of this.#timers)
      if (timer.repeats && timer.delay > SLOW_INTERVAL) idleIntervals.add(timer);
  }
}
