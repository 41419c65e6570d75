import type { Driver } from '../driver.ts';

/** Forgets the last attempt's commands, aliases and log, and makes this one the running test. */
export function startAttempt(
  { aliases, log, queue, test: state }: Driver,
  test: Mocha.Test,
  number: number,
): void {
  queue.reset();
  aliases.reset();
  log.reset();
  state.beginAttempt(test, number);
}
