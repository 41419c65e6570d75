import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { isFunction, isPlainObject } from '../../values.ts';
import type { AppFrame } from '../app-frame.ts';
import { isAbsoluteUrl } from '../url.ts';
import type { OpenPage } from '../visit/page-opener.ts';
import { applyConfig, canCopy, copyConfig } from './bridge-protocol.ts';
import { createBridges, viewportState } from './bridges.ts';

const misuse = (problem: string): Error => usageError(`\`cy.origin()\` ${problem}`);

function parseUrl(target: unknown): URL {
  const url = typeof target === 'string' && URL.parse(isAbsoluteUrl(target) ? target : `https://${target}`);
  if (!url || url.search) {
    throw misuse(
      `requires the first argument to be either a url or a domain name, with no query. You passed: \`${inspect(target)}\``,
    );
  }
  if (url.origin === location.origin) {
    throw misuse(
      `requires the first argument to be a different origin than top. The test is already at \`${url.origin}\`: ` +
        'either its first visit should go elsewhere, or `cy.origin()` is not needed.',
    );
  }
  return url;
}

function parseArgs(options: unknown): unknown {
  if (!isPlainObject(options))
    throw misuse(`requires the 'options' argument to be an object. You passed: \`${inspect(options)}\``);
  const { args, ...others } = options;
  const unknownKeys = Object.keys(others).join(', ');
  if (unknownKeys)
    throw misuse(`detected extraneous keys in its options: \`${unknownKeys}\`. Pass values inside \`args\`.`);
  if (!canCopy(args))
    throw misuse(
      'was given `args` that are not serializable. Functions and DOM objects cannot go to another origin.',
    );
  return args;
}

/** Most callbacks end with an element or a window that nothing reads, so only reading it is an error. */
function uncopiedSubject(type: string): object {
  return new Proxy(
    {},
    {
      get(_target, key) {
        if (key === 'then' || typeof key === 'symbol') return undefined;
        throw misuse(
          `could not serialize the subject, which is of type ${type}. End the callback with plain data, such as an element's text.`,
        );
      },
    },
  );
}

export function installOrigin(driver: Driver, frame: AppFrame, openPage: OpenPage): void {
  const { Cypress, commands, config, log, test } = driver;
  const bridgeTo = createBridges(driver, frame, openPage);

  Cypress.require = () => {
    throw usageError(
      '`Cypress.require()` is only supported inside a `cy.origin()` callback. Elsewhere, use `import` or `require()`.',
    );
  };

  commands.add('origin', {}, async (target: unknown, second: unknown, third?: unknown) => {
    const [options, callback] = third ? [second ?? {}, third] : [{}, second];
    const entry = log.start({ message: target, groupStart: true });
    const args = parseArgs(options);
    if (!isFunction(callback))
      throw misuse(`requires the last argument to be a function. You passed: \`${inspect(callback)}\``);
    const url = parseUrl(target);

    const { signal } = test;
    const bridge = await bridgeTo(url.origin);
    signal.throwIfAborted();
    const cancel = (): void => void bridge.cancel.asEvent();
    signal.addEventListener('abort', cancel);
    const result = await bridge
      .run({
        source: callback.toString(),
        args,
        baseUrl: url.href,
        config: copyConfig(config.all),
        titlePath: test.current?.titlePath() ?? [],
        attempt: test.attempt,
        viewport: viewportState(driver),
        appOrigin: frame.origin,
        isTraced: driver.trace.isRecording,
      })
      .finally(() => signal.removeEventListener('abort', cancel));
    signal.throwIfAborted();
    entry.endGroup();
    applyConfig(config.all, result.config);
    return result.uncopiedType ? uncopiedSubject(result.uncopiedType) : result.subject;
  });
}
