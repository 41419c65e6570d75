import { usageError } from '../errors/command-error.ts';
import { isPlainObject } from '../values.ts';
import { inspect } from './inspect.ts';
import { wrap } from './jquery.ts';
import { uniqueSelector } from './unique-selector.ts';

interface Settings {
  selectorPriority: string[];
  onElement: ((element: JQuery) => unknown) | null;
}

const DEFAULTS: Settings = {
  selectorPriority: 'data-cy data-test data-testid data-qa name id class tag attributes nth-child'.split(' '),
  onElement: null,
};
const STRATEGY = /^(data-.+|attribute:.+|name|id|class|tag|attributes|nth-child)$/;

function parseSettings(options: unknown, current: Settings): Settings {
  const reject = (problem: string, value: unknown): Error =>
    usageError(`\`Cypress.ElementSelector.defaults()\` ${problem}. You passed: \`${inspect(value)}\``);
  if (!isPlainObject(options)) throw reject('must be called with an object', options);

  const { selectorPriority = current.selectorPriority, onElement = current.onElement } = options;
  if (!Array.isArray(selectorPriority) || !selectorPriority.every((strategy) => STRATEGY.test(strategy))) {
    throw reject(
      'got an invalid `selectorPriority`: list any of data-*, attribute:*, name, id, class, tag, attributes and nth-child',
      selectorPriority,
    );
  }
  if (onElement !== null && typeof onElement !== 'function') {
    throw reject('got an invalid `onElement`: it must be a function', onElement);
  }
  return { selectorPriority, onElement } as Settings;
}

/** `Cypress.ElementSelector`, which before version 15 was `Cypress.SelectorPlayground`. */
export function createElementSelector(): object {
  let settings = DEFAULTS;
  return {
    defaults(options: unknown): void {
      settings = parseSettings(options, settings);
    },
    reset(): void {
      settings = DEFAULTS;
    },
    isCustomized: () => settings !== DEFAULTS,
    getSelectorPriority: () => settings.selectorPriority,
    getOnElement: () => settings.onElement,
    getSelector(target: unknown): string {
      const elements = wrap(target);
      if (!elements[0]) throw usageError('`Cypress.ElementSelector.getSelector()` needs an element.');
      const chosen = settings.onElement?.(elements);
      return chosen && typeof chosen === 'string'
        ? chosen
        : uniqueSelector(elements[0], settings.selectorPriority);
    },
  };
}
