import type { Driver } from '../driver.ts';
import { CommandError } from '../errors/command-error.ts';
import { sleep, startTimer, stopTimer } from '../timers.ts';

/** `likely`: something was done that navigates in a later task, if at all. */
type Phase = 'stable' | 'likely' | 'loading';

/** `abandoned`: the navigation brought no page, so the one that is shown stays. */
export type LoadProgress = 'started' | 'loaded' | 'abandoned';

function pageLoadTimeoutError(timeout: number): CommandError {
  return new CommandError(
    `Timed out after waiting \`${timeout}ms\` for your remote page to load.\n\n` +
      `Your page did not fire its \`load\` event within \`${timeout}ms\`. That event waits for every script, ` +
      'stylesheet and image. If the page is only slow, raise `pageLoadTimeout`.',
  );
}

/** Whether the app is between two pages. Commands wait while it is. */
export class PageLoads {
  readonly #driver: Driver;
  #phase: Phase = 'stable';
  #likelyTimer: number | undefined;
  #waiters: (() => void)[] = [];
  /** True while a command of the spec is what navigates. */
  isCommanded = false;
  onBegin?: () => void;

  constructor(driver: Driver) {
    this.#driver = driver;
    driver.queue.waitUntilStable = () =>
      this.#phase === 'stable' ? undefined : this.untilStable(driver.config.get('pageLoadTimeout'));
    driver.test.expose('isStable', () => this.#phase === 'stable');
    driver.test.expose('pageLoading', () => this.isLoading);
  }

  get isLoading(): boolean {
    return this.#phase === 'loading';
  }

  /** Holds commands back for at most `ms`, unless a page starts to load by then. */
  anticipate(ms: number): void {
    if (this.isLoading) return;
    this.#enter('likely');
    this.#likelyTimer = startTimer(() => this.#enter('stable'), ms);
  }

  /** What was anticipated has turned out to stay within the page. */
  stopAnticipating(): void {
    if (this.#phase === 'likely') this.#enter('stable');
  }

  begin(): void {
    this.#enter('loading');
  }

  end(): void {
    this.#enter('stable');
  }

  /** After a timeout the page counts as stable, so that hooks and later tests do not wait for it again. */
  async untilStable(timeout: number, signal: AbortSignal = this.#driver.test.signal): Promise<void> {
    const finished = new AbortController();
    const deadline = sleep(timeout, AbortSignal.any([signal, finished.signal])).then(() => true);
    try {
      while (this.#phase !== 'stable') {
        const isLate = await Promise.race([
          deadline,
          new Promise<void>((resolve) => this.#waiters.push(resolve)),
        ]);
        if (!isLate) continue;
        this.end();
        throw pageLoadTimeoutError(timeout);
      }
    } finally {
      deadline.catch(() => {});
      finished.abort();
    }
  }

  /** Runs a command's navigation, and resolves when it is over. */
  async command(navigate: () => void, timeout: number, signal?: AbortSignal): Promise<void> {
    this.isCommanded = true;
    try {
      navigate();
      await this.untilStable(timeout, signal);
    } finally {
      this.isCommanded = false;
    }
  }

  #enter(phase: Phase): void {
    const wasLoading = this.isLoading;
    stopTimer(this.#likelyTimer);
    this.#phase = phase;
    if (phase === 'stable') for (const wake of this.#waiters.splice(0)) wake();
    if (wasLoading === this.isLoading) return;
    if (this.isLoading) this.onBegin?.();
    this.#driver.events.emit('page:loading', this.isLoading);
  }
}
