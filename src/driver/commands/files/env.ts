import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { CommandOptions } from './host-call.ts';

function isKeyList(keys: unknown): keys is string[] {
  return Array.isArray(keys) && keys.length > 0 && keys.every((key) => typeof key === 'string' && key !== '');
}

export function addEnv(driver: Driver): void {
  driver.commands.add('env', {}, (keys: unknown, options?: CommandOptions) => {
    if (!isKeyList(keys)) {
      throw usageError(
        "`cy.env()` must be passed an array of non-empty strings, such as `cy.env(['apiUrl'])`.",
      );
    }
    // Only the names are logged: the values may be secrets.
    const consoleProps = (): object => ({ Keys: keys });
    driver.log.start({ message: keys.join(', '), consoleProps, hidden: options?.log === false });
    const env = driver.config.get('env');
    const values = Object.fromEntries(
      keys.filter((key) => Object.hasOwn(env, key)).map((key) => [key, env[key]]),
    );
    driver.log.secrets.addValue(values);
    return values;
  });
}
