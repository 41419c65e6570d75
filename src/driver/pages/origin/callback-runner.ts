import type { Driver } from '../../driver.ts';
import { setMessage } from '../../errors/to-error.ts';
import { createMocha } from '../../runner/mocha.ts';
import type { RunnableOutcome } from '../../runner/runnable-run.ts';
import { startAttempt } from '../../runner/start-attempt.ts';
import type { UserFunction } from '../../values.ts';
import {
  applyConfig,
  type CallbackCall,
  type CallbackResult,
  canCopy,
  copyConfig,
} from './bridge-protocol.ts';

type Then = (callback: UserFunction) => { then: Then };

const SCOPE_HINT =
  '\n\nThe callback of `cy.origin()` runs on another origin, without the variables and imports around it. ' +
  'Pass values in with the `args` option, and load modules with `Cypress.require()`.';

/** Runs `cy.origin()` callbacks in a bridge's driver, each as a part of the top page's running test. */
export class CallbackRunner {
  readonly #driver: Driver;
  readonly #root: Mocha.Suite;
  readonly #onStrayError: (error: Error) => void;
  #test: Mocha.Test | undefined;
  #stopIdling: (() => Promise<void>) | undefined;

  constructor(driver: Driver, onStrayError: (error: Error) => void) {
    this.#driver = driver;
    this.#root = createMocha(driver).root;
    this.#onStrayError = onStrayError;
  }

  async run(call: CallbackCall): Promise<CallbackResult> {
    const { config, cy, test } = this.#driver;
    await this.#stopIdling?.();
    this.#test ??= this.#beginTest(call);
    applyConfig(config.all, call.config);
    test.state({ ...call.viewport, originCommandBaseUrl: call.baseUrl });

    let subject: unknown;
    const outcome = await this.#runAsTest(() => {
      const callback = new Function(`return (${call.source})`)() as UserFunction;
      (cy.then as Then)(() => callback(call.args)).then((last) => void (subject = last));
    });
    if (outcome.state === 'failed') {
      const { error } = outcome;
      throw error.name === 'ReferenceError' ? setMessage(error, error.message + SCOPE_HINT) : error;
    }
    this.#idle();
    return {
      ...(canCopy(subject) ? { subject } : { uncopiedType: typeof subject }),
      config: copyConfig(config.all),
    };
  }

  async endTest(): Promise<void> {
    if (!this.#test) return;
    const { events, lifecycle } = this.#driver;
    await this.#stopIdling?.();
    this.#test = undefined;
    await lifecycle.run('afterTest');
    events.removeTestListeners();
  }

  /** Cookies, storage and the page are the top page's to reset, so the `beforeTest` steps do not run here. */
  #beginTest({ titlePath, attempt }: CallbackCall): Mocha.Test {
    const suite = titlePath
      .slice(0, -1)
      .reduce((parent, title) => Mocha.Suite.create(parent, title), this.#root);
    const test = new Mocha.Test(titlePath.at(-1) ?? '', () => {});
    suite.addTest(test);
    startAttempt(this.#driver, test, attempt);
    return test;
  }

  #runAsTest(body: (this: Mocha.Context) => unknown): Promise<RunnableOutcome> {
    return this.#driver.test.run(Object.assign(this.#test!, { fn: body }));
  }

  /** Between callbacks the test is still running, so the page's uncaught errors must still fail it. */
  #idle(): void {
    let wake: () => void;
    const idling = this.#runAsTest(function () {
      this.timeout(0);
      return new Promise<void>((resolve) => (wake = resolve));
    }).then((outcome) => {
      if (outcome.state === 'failed') this.#onStrayError(outcome.error);
    });
    this.#stopIdling = () => {
      wake();
      return idling;
    };
  }
}
