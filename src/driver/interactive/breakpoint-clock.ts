import {
  type Clock,
  nextTask,
  now as realNow,
  startTimer as startRealTimer,
  stopTimer as stopRealTimer,
} from '../timers.ts';

export interface BreakpointClock extends Clock {
  /** For the host to call often, through DevTools. */
  probe(): void;
}

/**
 * A clock that stands still while the page waits at a breakpoint, so that no timeout runs out there.
 * A probe gets through to such a page, but the task that it posts does not run. A page that is only busy lets
 * neither through, so its time counts as it does in a headless run.
 */
export function createBreakpointClock(): BreakpointClock {
  const timers = new Map<number, number>();
  let stoppedTime = 0;
  let unansweredProbeAt: number | undefined;
  const now = (): number => realNow() - stoppedTime;

  return {
    now,
    probe() {
      const time = realNow();
      if (unansweredProbeAt === undefined) void nextTask().then(() => (unansweredProbeAt = undefined));
      else stoppedTime += time - unansweredProbeAt;
      unansweredProbeAt = time;
    },
    startTimer(callback, ms) {
      const due = now() + ms;
      let stoppedBefore = stoppedTime;
      function fire(): void {
        if (stoppedTime === stoppedBefore) {
          timers.delete(id);
          return callback();
        }
        stoppedBefore = stoppedTime;
        timers.set(id, startRealTimer(fire, due - now()));
      }
      const id = startRealTimer(fire, ms);
      return id;
    },
    stopTimer(id) {
      if (id === undefined) return;
      stopRealTimer(timers.get(id) ?? id);
      timers.delete(id);
    },
  };
}
