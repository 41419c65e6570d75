import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { sleep } from '../../timers.ts';
import { isFunction } from '../../values.ts';

/** Cypress's own overhead makes even `cy.wait(0)` about this long, and mount adapters rely on it. */
const SHORTEST_WAIT = 4;

export function installWait(driver: Driver): void {
  const { activity, aliases, commands, log, test } = driver;

  async function waitForTime(subject: unknown, ms: number, isLogged: boolean): Promise<unknown> {
    log.start({ message: ms, hidden: !isLogged, consoleProps: () => ({ 'Waited For': `${ms}ms` }) });
    if (ms > 0) await sleep(ms, test.signal);
    await activity.settle(ms > 0 ? 0 : SHORTEST_WAIT);
    return subject;
  }

  commands.add(
    'wait',
    { prevSubject: 'optional' },
    (subject: unknown, target: unknown, options: unknown = {}) => {
      if (typeof options === 'string' || isFunction(options)) {
        throw usageError(
          "`cy.wait()` was passed invalid arguments. To wait for several aliases pass an array: `cy.wait(['@a', '@b'])`.",
        );
      }
      const settings = (options ?? {}) as Record<string, unknown>;
      if (Number.isFinite(target)) return waitForTime(subject, target as number, settings.log !== false);

      const names = [target].flat();
      if (names.length === 0 || !names.every((name) => typeof name === 'string') || !aliases.waiter) {
        throw usageError(
          `\`cy.wait()\` only accepts a number, an alias of a route, or an array of aliases of routes. You passed: \`${inspect(target)}\``,
        );
      }
      return aliases.waiter(target as string | string[], settings);
    },
  );
}
