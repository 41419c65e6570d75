import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import { isObject } from '../../values.ts';

type Read = () => Promise<unknown>;

/** A query cannot wait, so it gives the latest answer and asks for a newer one. */
function toQuery({ activity }: Driver, name: string, read: Read): () => unknown {
  let latest: PromiseSettledResult<unknown> | undefined;
  let isReading = false;
  async function refresh(): Promise<void> {
    const isFirst = !latest;
    isReading = true;
    [latest] = await Promise.allSettled([read()]);
    isReading = false;
    if (isFirst) activity.wake();
  }
  return () => {
    if (!isReading) void refresh();
    if (!latest) throw new CommandError(`\`cy.${name}()\` got no answer from the browser.`);
    if (latest.status === 'rejected') throw latest.reason;
    return latest.value;
  };
}

/** A getter of cookies or storage reads once; from Cypress 16 it is a query, which retries. */
export function addStateGetter(driver: Driver, name: string, prepare: (...args: never[]) => Read): void {
  if (!driver.follows('16')) return driver.commands.add(name, {}, (...args: never[]) => prepare(...args)());
  driver.commands.addParentQuery(name, function (...args: never[]) {
    const options: unknown = args.at(-1);
    if (isObject(options)) this.set('timeout', options.timeout as number | undefined);
    return toQuery(driver, name, prepare(...args));
  });
}
