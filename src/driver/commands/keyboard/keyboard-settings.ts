import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { sleep } from '../../timers.ts';
import { isPlainObject } from '../../values.ts';

const DELAY_BEFORE_CYPRESS_16 = 10;

function ensureDelay(delay: unknown, setting: string): asserts delay is number {
  if (typeof delay === 'number' && delay >= 0) return;
  const shown = typeof delay === 'string' ? delay : inspect(delay);
  throw usageError(`${setting} option must be 0 (zero) or a positive number. You passed: \`${shown}\``);
}

/** The pause between keys, from the command's option, the config or `Cypress.Keyboard.defaults()`. */
export class KeyboardSettings {
  private chosenDelay: number | undefined;

  constructor(private readonly driver: Driver) {}

  /** `Cypress.Keyboard.defaults` */
  readonly defaults = (settings: { keystrokeDelay?: unknown }): { keystrokeDelay: number } => {
    if (!isPlainObject(settings)) {
      throw usageError(
        `\`Cypress.Keyboard.defaults()\` must be called with an object. You passed: \`${inspect(settings)}\``,
      );
    }
    if ('keystrokeDelay' in settings) {
      ensureDelay(settings.keystrokeDelay, '`Cypress.Keyboard.defaults()` `keystrokeDelay`');
      this.chosenDelay = settings.keystrokeDelay;
    }
    return { keystrokeDelay: this.chosenDelay ?? this.builtInDelay };
  };

  /** A delay that the user chose is waited in full; the built-in one only while the page is busy. */
  pauseBetweenKeys(option: unknown): () => Promise<void> {
    const { activity, test } = this.driver;
    const { signal } = test;
    const delay = this.delayChosenWith(option);
    return async () => {
      if (delay === undefined) await activity.settle(this.builtInDelay);
      else if (delay > 0) await sleep(delay, signal);
      signal.throwIfAborted();
    };
  }

  private get builtInDelay(): number {
    const { driver } = this;
    return driver.request.cypressVersionIsDeclared && !driver.follows('16.0') ? DELAY_BEFORE_CYPRESS_16 : 0;
  }

  private delayChosenWith(option: unknown): number | undefined {
    if (option !== undefined) {
      ensureDelay(option, '`cy.type()` `delay`');
      return option;
    }
    const configured: unknown = this.driver.config.get('keystrokeDelay');
    if (configured == null) return this.chosenDelay;
    ensureDelay(configured, 'The test configuration `keystrokeDelay`');
    // Before version 16, Cypress takes a configured 0 for no choice at all.
    return configured || undefined;
  }
}
