import type { StorageKind } from '../../../protocol/network.ts';
import { isRegExp } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { isPlainObject } from '../../values.ts';
import { addStateGetter } from './state-getter.ts';
import { clearAllStorage, readAllStorage } from './storage.ts';

interface Options {
  log?: boolean;
}

/** `Cypress.LocalStorage`. Old suites replace `clear` to keep their storage from test to test. */
export interface LocalStorageApi {
  clear(keys?: string | RegExp | (string | RegExp)[]): void;
}

/** A string must match the whole key, and is read as a pattern. */
function removeKeys(storage: Storage, patterns: (string | RegExp)[]): void {
  const matches = (key: string): boolean =>
    patterns.some((pattern) => key.search(typeof pattern === 'string' ? `^${pattern}$` : pattern) >= 0);
  for (const key of Object.keys(storage)) {
    if (patterns.length === 0 || patterns.includes(key) || matches(key)) storage.removeItem(key);
  }
}

async function readKind(driver: Driver, kind: StorageKind): Promise<Record<string, unknown>> {
  const entries = Object.entries(await readAllStorage(driver)).map(
    ([origin, items]) => [origin, items[kind] ?? {}] as const,
  );
  return Object.fromEntries(entries.filter(([, items]) => Object.keys(items).length > 0));
}

export function installStorageCommands(driver: Driver): LocalStorageApi {
  const { commands, frames, log } = driver;
  const LocalStorage: LocalStorageApi = {
    clear: (keys) => removeKeys(localStorage, [keys || []].flat()),
  };
  Object.assign(driver.Cypress, { LocalStorage });

  commands.add('clearLocalStorage', {}, (first?: unknown, second?: Options) => {
    const [keys, options] = isPlainObject(first) ? [undefined, first] : [first, second];
    if (keys && typeof keys !== 'string' && !isRegExp(keys)) {
      throw usageError('`cy.clearLocalStorage()` must be called with either a string or regular expression.');
    }
    log.start({ hidden: options?.log === false });
    LocalStorage.clear(keys as string | RegExp | undefined);
    return frames.appWindow.localStorage;
  });

  for (const [kind, suffix] of [
    ['localStorage', 'LocalStorage'],
    ['sessionStorage', 'SessionStorage'],
  ] as const) {
    addStateGetter(driver, `getAll${suffix}`, (options?: Options) => {
      log.start({ message: '', hidden: options?.log === false });
      return () => readKind(driver, kind);
    });
    commands.add(`clearAll${suffix}`, {}, async (options?: Options) => {
      log.start({ message: '', hidden: options?.log === false });
      await clearAllStorage(driver, [kind]);
      return null;
    });
  }
  return LocalStorage;
}
