import { LONGEST_TIMER } from '../protocol/limits.ts';
import { nextTask } from './next-task.ts';

export { nextTask };

// A spec can fake any window's clock, so the driver keeps the real functions from before it loaded.
export let now: () => number = performance.now.bind(performance);
export const wallClock: () => number = Date.now;
export let startTimer: (callback: () => void, ms: number) => number = window.setTimeout.bind(window);
export let stopTimer: (id: number | undefined) => void = window.clearTimeout.bind(window);
const requestFrame = window.requestAnimationFrame.bind(window);

export interface Clock {
  now: typeof now;
  startTimer: typeof startTimer;
  stopTimer: typeof stopTimer;
}

/** Call it before any timer starts. */
export function replaceClock(clock: Clock): void {
  ({ now, startTimer, stopTimer } = clock);
}

/** Resolves after `ms`, or rejects with the signal's reason as soon as it aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      stopTimer(timer);
      reject(signal?.reason);
    };
    const timer = startTimer(
      () => {
        signal?.removeEventListener('abort', abort);
        resolve();
      },
      Math.min(ms, LONGEST_TIMER),
    );
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Resolves once the next frame's callbacks, layout and observers have run. */
export async function nextFrame(): Promise<void> {
  await new Promise<void>((resolve) => {
    // A hidden window gets no frames.
    const timer = startTimer(resolve, 100);
    requestFrame(() => {
      stopTimer(timer);
      resolve();
    });
  });
  await nextTask();
}
