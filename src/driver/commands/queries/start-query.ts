import { defineLazy } from '../../api/globals.ts';
import type { AssertionFailure } from '../../assertions/assertion.ts';
import { inspect } from '../../dom/inspect.ts';
import { isJquery } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { Command } from '../../queue/command.ts';
import { isObject } from '../../values.ts';

export interface QueryOptions {
  log?: boolean;
  timeout?: number;
  includeShadowDom?: boolean;
}

/** Passes a query's result through, and notes it in the query's log entry. */
export type Report = <Result>(result: Result) => Result;

/** Cypress is this strict with only a few queries; the rest take a timeout given as text. */
export function ensureNumericTimeout(name: string, { timeout }: QueryOptions): void {
  if (timeout == null || Number.isFinite(timeout)) return;
  throw usageError(
    `\`cy.${name}()\` only accepts a \`number\` for its \`timeout\` option. You passed: \`${inspect(timeout)}\``,
  );
}

/** What every built-in query does first: takes its timeout and opens its log entry. */
export function startQuery(driver: Driver, command: Command, name: string, options: QueryOptions): Report {
  if (!isObject(options)) {
    driver.warn(
      `\`cy.${name}()\` ignores the argument ${inspect(options)}: only an options object can go there.`,
    );
  }
  const timeout = Number(options.timeout ?? NaN);
  command.set('timeout', Number.isNaN(timeout) ? undefined : timeout);
  let yielded: unknown;
  const log = driver.log.start({
    name,
    message: command.get('args').filter((argument) => argument !== options),
    hidden: options.log === false,
    consoleProps: () =>
      isJquery(yielded) ? { Yielded: yielded.toArray(), Elements: yielded.length } : { Yielded: yielded },
  });
  return (result) => {
    // Later commands replay this query; the entry keeps what the query itself found.
    if (driver.queue.current !== command || result === yielded) return result;
    yielded = result;
    if (isJquery(result)) log.set({ $el: result });
    return result;
  };
}

/** Lets a query put a failed existence check in its own words. Only the last attempt's message is ever built. */
export function rewordExistence(
  command: Command,
  reword: (failure: Pick<AssertionFailure, 'message' | 'negated'>) => string,
): void {
  command.set('onFail', (failure: AssertionFailure) => {
    const { type, message, negated } = failure;
    if (type === 'existence') defineLazy(failure, 'message', () => reword({ message, negated }));
  });
}
