import { wrap } from '../dom/jquery.ts';
import type { Driver } from '../driver.ts';
import { toError } from '../errors/to-error.ts';
import { loadBluebird } from '../libraries.ts';
import type { Existence } from '../queue/command.ts';
import { RetryClock } from '../queue/retry.ts';
import type { SubjectChain } from '../queue/subjects.ts';
import { checkAssertions } from '../queue/verify-assertions.ts';
import { installBackend } from './backend.ts';

interface PluginRetryOptions {
  timeout?: number;
  error?: unknown;
  $el?: unknown;
}

interface PluginRetryCallbacks {
  onRetry?: () => unknown;
  onFail?: (error: Error) => void;
  ensureExistenceFor?: Existence;
}

function exposeState({ test, queue, frames, aliases }: Driver): void {
  test.expose('runnable', () => test.runnable);
  test.expose('test', () => test.current);
  test.expose('ctx', () => test.context);
  test.expose('current', () => queue.current);
  test.expose('chainerId', () => queue.current?.get('chainerId'));
  test.expose('subject', () => queue.subject());
  test.expose('aliases', () => aliases.toObject());
  test.expose('specWindow', () => frames.specWindow);
  test.expose('$autIframe', () => wrap(frames.appFrame));
  test.expose(
    'window',
    () => frames.appWindow,
    (win) => frames.redirect({ window: win as Window }),
  );
  test.expose(
    'document',
    () => frames.appDocument,
    (doc) => frames.redirect({ document: doc as Document }),
  );
  test.expose(
    'withinSubjectChain',
    () => queue.withinChain,
    (chain) => (queue.withinChain = (chain as SubjectChain | null) ?? undefined),
  );
}

/** `cy.retry` and `cy.verifyUpcomingAssertions`, with which plugins make their own commands retry. */
function installPluginRetries(driver: Driver): void {
  // A plugin passes the same options object on each attempt.
  const clocks = new WeakMap<PluginRetryOptions, RetryClock>();

  async function retry(attempt: () => unknown, options: PluginRetryOptions): Promise<unknown> {
    const clock = clocks.get(options) ?? new RetryClock(driver, options.timeout);
    clocks.set(options, clock);
    driver.test.pauseDeadline();
    await clock.waitAfter(toError(options.error ?? 'The command never succeeded.'));
    return attempt();
  }

  async function verify(
    subject: unknown,
    options: PluginRetryOptions,
    callbacks: PluginRetryCallbacks,
  ): Promise<unknown> {
    try {
      await checkAssertions(driver, subject, callbacks.ensureExistenceFor ?? 'dom');
      return subject;
    } catch (thrown) {
      const error = toError(thrown);
      options.error = error;
      callbacks.onFail?.(error);
      if (!callbacks.onRetry) throw error;
      return retry(callbacks.onRetry, options);
    }
  }

  Object.assign(driver.cy, {
    retry: (attempt: () => unknown, options: PluginRetryOptions = {}) =>
      loadBluebird().resolve(retry(attempt, options)),
    verifyUpcomingAssertions: (
      subject: unknown,
      options: PluginRetryOptions = {},
      callbacks: PluginRetryCallbacks = {},
    ) => loadBluebird().resolve(verify(subject, options, callbacks)),
  });
}

/** Members of `cy` and `Cypress` that are not documented, but that plugins and suites use. */
export function installInternalsApi(driver: Driver): void {
  const { Cypress, cy, commands, queue, test } = driver;
  const state = (...args: unknown[]): unknown => test.state(...args);
  const isCy = (value: unknown): boolean => commands.isChainer(value);
  exposeState(driver);
  installPluginRetries(driver);
  installBackend(driver);

  // Plugins wrap `onSpecReady` to add hooks once the spec has been read.
  Object.assign(Cypress, { state, isCy, onSpecReady() {} });
  Object.assign(cy, {
    state,
    isCy,
    queue,
    now(name: string, ...args: unknown[]) {
      const result = commands.now(name, ...args);
      return commands.find(name)?.query ? result : loadBluebird().resolve(result);
    },
    subject: (chainerId?: string) => queue.subject(chainerId),
    currentSubject: (chainerId?: string) => queue.subject(chainerId),
    subjectChain: (chainerId?: string) => queue.subjectChain(chainerId),
    getSubjectFromChain: (chain?: SubjectChain) => queue.subjectFromChain(chain),
    timeout(ms?: number, add = false) {
      const current = test.runnable?.timeout() ?? 0;
      if (ms === undefined) return current;
      test.restartDeadline(add ? current + ms : ms);
      return cy;
    },
    clearTimeout() {
      test.pauseDeadline();
      return cy;
    },
  });
}
