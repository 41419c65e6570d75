import { LONGEST_TIMER } from '../../protocol/limits.ts';
import { startTimer, stopTimer } from '../timers.ts';

/** Waits for a user's promise, but no longer than `timeout`. */
export function withDeadline(
  promise: PromiseLike<unknown>,
  timeout: number,
  onTimeout: () => Error,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = startTimer(() => reject(onTimeout()), Math.min(timeout, LONGEST_TIMER));
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => stopTimer(timer));
  });
}
