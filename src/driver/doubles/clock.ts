import type { Clock, FakeMethod } from '@sinonjs/fake-timers';
import { inspect } from '../dom/inspect.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { loadFakeTimers } from '../libraries.ts';
import { isObject } from '../values.ts';

interface LogOption {
  log?: boolean;
}

/** Promises and microtasks stay real. */
const DEFAULT_METHODS: FakeMethod[] = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'Date',
  'requestAnimationFrame',
  'cancelAnimationFrame',
  'requestIdleCallback',
  'cancelIdleCallback',
  'performance',
  'Intl',
];

const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** What `cy.clock()` yields. It follows the app from page to page, starting each at the same time. */
class FakeClock {
  readonly #driver: Driver;
  readonly #start: number;
  readonly #methods: FakeMethod[];
  readonly #onRestore: () => void;
  #installed: Clock | undefined;

  constructor(driver: Driver, start: number, methods: FakeMethod[], onRestore: () => void) {
    this.#driver = driver;
    this.#start = start;
    this.#methods = methods;
    this.#onRestore = onRestore;
  }

  bind = (win: Window): void => {
    const options = {
      now: this.#start,
      toFake: this.#methods,
      ignoreMissingTimers: true,
      shouldClearNativeTimers: true,
    };
    this.#installed = loadFakeTimers().withGlobal(win).install(options);
  };

  tick = (ms: unknown = 0, options?: LogOption): number | undefined => {
    if (ms !== null && typeof ms !== 'number') {
      throw usageError(
        `\`clock.tick()\`/\`cy.tick()\` only accepts a number as their argument. You passed: \`${inspect(ms)}\``,
      );
    }
    const log = this.#driver.log.start({
      name: 'tick',
      message: `${ms ?? 0}ms`,
      hidden: options?.log === false,
      consoleProps: () => ({ Ticked: `${ms ?? 0} milliseconds` }),
    });
    const time = this.#installed?.tick(ms ?? 0);
    // Its snapshot shows what the timers have done.
    log.end();
    return time;
  };

  setSystemTime = (time?: number | Date): void => {
    this.#installed?.setSystemTime(isDate(time) ? time.getTime() : time);
  };

  details = (): { now: number | undefined; methods: string[] } => ({
    now: this.#installed?.now,
    methods: this.#methods.slice(),
  });

  restore = (): void => {
    this.#onRestore();
    // A page that has been replaced by one of another origin has nothing left to restore.
    if (this.#driver.frames.readableAppDocument) this.#installed?.uninstall();
    this.#installed = undefined;
  };
}

/** `cy.clock([now], [methods], [options])`: the options may take the place of either of the others. */
function parseClockArguments(args: unknown[]): { start: number; methods: FakeMethod[]; options: LogOption } {
  const isOptions = (value: unknown): boolean => isObject(value) && !isDate(value) && !Array.isArray(value);
  const optionsAt = args.findIndex(isOptions);
  const [time, methods] = optionsAt === -1 ? args : args.slice(0, optionsAt);
  const start = isDate(time) ? time.getTime() : (time ?? 0);
  if (typeof start !== 'number') {
    throw usageError(
      `\`cy.clock()\` only accepts a number or an \`options\` object for its first argument. You passed: \`${inspect(time)}\``,
    );
  }
  if (methods != null && !(Array.isArray(methods) && methods.every((name) => typeof name === 'string'))) {
    throw usageError(
      `\`cy.clock()\` only accepts an array of function names or an \`options\` object for its second argument. You passed: \`${inspect(methods)}\``,
    );
  }
  const chosen = methods?.length ? (methods as FakeMethod[]) : DEFAULT_METHODS;
  return { start, methods: chosen, options: (args[optionsAt] ?? {}) as LogOption };
}

export function installClock(driver: Driver): void {
  const { Cypress, commands, frames, lifecycle, log, test } = driver;
  let clock: FakeClock | undefined;

  commands.add('clock', { prevSubject: 'optional' }, function (_subject: unknown, ...args: unknown[]) {
    if (clock) return clock;
    const { start, methods, options } = parseClockArguments(args);
    const consoleProps = (): object => ({ Now: start, 'Methods replaced': methods });
    log.start({ message: '', consoleProps, hidden: options.log === false });
    const { context } = test;
    clock = new FakeClock(driver, start, methods, () => {
      clock = undefined;
      if (context) context.clock = null;
    });
    if (frames.readableAppDocument) clock.bind(frames.appWindow);
    if (context) context.clock = clock;
    return clock;
  });

  commands.add(
    'tick',
    { prevSubject: 'optional' },
    (_subject: unknown, ms?: unknown, options?: LogOption) => {
      if (!clock) throw usageError('`cy.tick()` cannot be called without first calling `cy.clock()`.');
      clock.tick(ms, options);
      return clock;
    },
  );

  test.expose('clock', () => clock);
  lifecycle.onAppWindow((win) => clock?.bind(win));
  // Before any mount adapter's clean-up, which needs real timers.
  Cypress.prependListener('test:before:after:run:async', () => clock?.restore());
  lifecycle.afterTest(() => clock?.restore());
}
