import type { LiveState } from '../../protocol/live-runner.ts';
import { now, startTimer } from '../timers.ts';

/** The views share a thread with the tests, so they are told of changes no more often than this. */
const NOTICE_INTERVAL = 40;

export class LiveStore {
  state: LiveState = { isCutOff: false };
  readonly #listeners = new Set<() => void>();
  #lastNoticeAt = -Infinity;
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
    startTimer(
      () => {
        this.#isNoticeDue = false;
        this.#lastNoticeAt = now();
        for (const listener of this.#listeners) listener();
      },
      Math.max(0, this.#lastNoticeAt + NOTICE_INTERVAL - now()),
    );
  };
}
