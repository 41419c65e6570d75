import type { LiveState } from '../../protocol/live-runner.ts';
import { now, startTimer } from '../timers.ts';

/** The views share a thread with the tests. The longer changes keep coming, the less often they are told. */
const INTERVAL_STEP = 10;
const LONGEST_INTERVAL = 200;

export class LiveStore {
  state: LiveState = { isCutOff: false };
  readonly #listeners = new Set<() => void>();
  #lastNoticeAt = -Infinity;
  #interval = 0;
  #isNoticeDue = false;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  set(changes: Partial<LiveState>): void {
    this.state = { ...this.state, ...changes };
    this.notify();
  }

  readonly notify = (): void => {
    if (this.#isNoticeDue) return;
    this.#isNoticeDue = true;
    const quietTime = now() - this.#lastNoticeAt;
    this.#interval =
      quietTime > LONGEST_INTERVAL ? 0 : Math.min(this.#interval + INTERVAL_STEP, LONGEST_INTERVAL);
    startTimer(
      () => {
        this.#isNoticeDue = false;
        this.#lastNoticeAt = now();
        for (const listener of this.#listeners) listener();
      },
      Math.max(0, this.#interval - quietTime),
    );
  };
}
