import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { Log } from '../../log/log.ts';
import { verifyAssertions } from '../../queue/verify-assertions.ts';

export interface CommonOptions {
  log?: boolean;
  timeout?: number;
}

/** Cypress pauses this long after an action. */
export const AFTER_ACTION = 50;

export function ensureSingleElement(subject: JQuery, commandName: string): void {
  if (subject.length <= 1) return;
  throw usageError(
    `\`cy.${commandName}()\` can only be called on a single element. ` +
      `Your subject contained ${subject.length} elements. Narrow it down, for example with \`.first()\`.`,
  );
}

export function timeoutOf(driver: Driver, { timeout }: CommonOptions): number {
  return timeout ?? driver.config.get('defaultCommandTimeout');
}

/** Resolves with the subject once the assertions that follow the command hold for it. */
export function yieldSubject(driver: Driver, subject: unknown, options: CommonOptions): Promise<unknown> {
  return verifyAssertions(driver, { subject: () => subject, timeout: timeoutOf(driver, options) });
}

export function startLog(driver: Driver, $el: JQuery, { log }: CommonOptions): Log {
  return driver.log.start({
    message: '',
    $el,
    hidden: log === false,
    consoleProps: () => ({ 'Applied To': $el[0] }),
  });
}
