import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import { LONGEST_TIMER } from '../../../protocol/limits.ts';
import { startTimer, stopTimer } from '../../timers.ts';
import type { RequestGate } from './request-gate.ts';
import type { Routes, Visit } from './routes.ts';

export interface InterceptContext {
  driver: Driver;
  routes: Routes;
  gate: RequestGate;
}

export function describeVisit({ route, interception: { request } }: Visit): string {
  return `Route: ${inspect(route.options)}\nRequest: ${request.method} ${request.url}`;
}

/**
 * Runs a user's handler and waits for its promise. If it throws or takes too long, the test that added its
 * route fails, and the result is false.
 */
export async function runCallback(
  { driver, routes }: InterceptContext,
  visit: Visit,
  subject: 'A request callback passed to `cy.intercept()`' | 'A response handler',
  call: () => unknown,
): Promise<boolean> {
  const timeout = driver.config.get('defaultCommandTimeout');
  let timer: number | undefined;
  const deadline = new Promise((_resolve, reject) => {
    const expire = (): void =>
      reject(
        new CommandError(
          `${subject} timed out after returning a Promise that took more than the \`defaultCommandTimeout\` of ` +
            `\`${timeout}ms\` to resolve.\n\n${describeVisit(visit)}`,
        ),
      );
    timer = startTimer(expire, Math.min(timeout, LONGEST_TIMER));
  });
  try {
    await Promise.race([call(), deadline]);
    return true;
  } catch (error) {
    if (routes.isCurrent(visit.route)) driver.test.fail(error);
    return false;
  } finally {
    stopTimer(timer);
  }
}
