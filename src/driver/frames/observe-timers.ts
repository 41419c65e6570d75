import type { PageWindow } from './frames.ts';
import { observeCalls } from './observe-calls.ts';

export interface TimerObserver {
  onTimeout(id: unknown, delay: number): void;
  /** The period is at least 1. */
  onInterval(id: unknown, period: number): void;
  onClear(id: unknown): void;
}

/** Tells `observer` of each timer that a window starts or clears. Their callbacks are left alone. */
export function observeTimers(win: PageWindow, observer: TimerObserver): void {
  observeCalls(win, 'setTimeout', ([, ms], id) => observer.onTimeout(id, Number(ms) || 0));
  observeCalls(win, 'setInterval', ([, ms], id) => observer.onInterval(id, Math.max(Number(ms) || 0, 1)));
  for (const name of ['clearTimeout', 'clearInterval'])
    observeCalls(win, name, ([id]) => observer.onClear(id));
}
