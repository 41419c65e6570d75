import type { BrowserInfo } from '../../protocol/browser.ts';
import { inspect } from '../dom/inspect.ts';
import { usageError } from '../errors/command-error.ts';
import { isObject } from '../values.ts';

const isExclusion = (filter: unknown): filter is string =>
  typeof filter === 'string' && filter.startsWith('!');

function matches(browser: BrowserInfo, filter: unknown): boolean {
  if (typeof filter === 'string') return filter.toLowerCase() === browser.name;
  if (!isObject(filter)) {
    throw usageError(
      `\`Cypress.isBrowser()\` must be passed a string, object, or an array. You passed: \`${inspect(filter)}\``,
    );
  }
  return Object.entries(filter).every(([key, wanted]) => {
    const actual: unknown = Reflect.get(browser, key);
    return isExclusion(wanted) ? actual !== wanted.slice(1) : actual === wanted;
  });
}

/** A filter is a name, `!name`, some of the browser's fields, or a list of these. */
export function isBrowser(browser: BrowserInfo, filter: unknown): boolean {
  const filters: unknown[] = Array.isArray(filter) ? filter : [filter];
  const exclusions = filters.filter(isExclusion);
  if (exclusions.length > 0) return !exclusions.some((name) => matches(browser, name.slice(1)));
  return filters.some((one) => matches(browser, one));
}
