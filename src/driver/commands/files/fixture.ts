import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { type EncodingArguments, toFileOptions } from './encoding-arguments.ts';
import { baseName } from './file-content.ts';
import { awaitHost, requireText } from './host-call.ts';
import { clearFixtureCache, loadFixture } from './load-fixture.ts';

export function addFixture(driver: Driver): void {
  driver.events.on('clear:fixtures:cache', clearFixtureCache);

  driver.commands.add('fixture', {}, (name: unknown, ...rest: EncodingArguments) => {
    if (driver.config.get('fixturesFolder') === false) {
      throw usageError(
        '`cy.fixture()` is not valid because you have configured `fixturesFolder` to `false`.',
      );
    }
    requireText('fixture', name);
    const { encoding, timeout = driver.config.get('responseTimeout') } = toFileOptions(...rest);
    driver.queue.current?.set('fileName', baseName(name));
    return awaitHost(loadFixture(driver, name, encoding), {
      label: `cy.fixture('${name}')`,
      timeout,
      describeFailure: ({ message }) => usageError(message),
    });
  });
}
