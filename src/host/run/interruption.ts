import { constants } from 'node:os';
import { UserError } from '../errors/user-error.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long an interrupted run may take to write its results. */
const GRACE_PERIOD = 15_000;

/**
 * Aborts `run` on the first signal, so that it can keep its results, and exits on the second.
 * Returns a function that stops listening.
 */
export function abortOnSignals(run: AbortController): () => void {
  let timer: NodeJS.Timeout | undefined;
  function onSignal(signal: (typeof SIGNALS)[number]): void {
    const exit = (): never => process.exit(128 + constants.signals[signal]);
    if (timer) exit();
    timer = setTimeout(exit, GRACE_PERIOD);
    run.abort(new UserError(`The run was interrupted by ${signal}.`));
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
