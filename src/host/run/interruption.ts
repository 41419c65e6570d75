import { constants } from 'node:os';
import { messageOf, UserError } from '../errors/user-error.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long an interrupted run may take to write its results. */
const GRACE_PERIOD = 15_000;

/**
 * Aborts `run` on a signal or an uncaught error, so that it can keep its results. A second signal exits.
 * Returns a function that stops listening.
 */
export function abortOnInterruption(run: AbortController): () => void {
  let timer: NodeJS.Timeout | undefined;
  function onSignal(signal: (typeof SIGNALS)[number]): void {
    const exit = (): never => process.exit(128 + constants.signals[signal]);
    if (timer) exit();
    timer = setTimeout(exit, GRACE_PERIOD);
    run.abort(new UserError(`The run was interrupted by ${signal}.`));
  }
  function onError(error: unknown): void {
    run.abort(
      new UserError(`A plugin or the bundler threw an uncaught error: ${messageOf(error)}`, { cause: error }),
    );
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('uncaughtException', onError);
  return () => {
    clearTimeout(timer);
    process.off('uncaughtException', onError);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
