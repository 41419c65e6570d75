import { inspect } from '../dom/inspect.ts';
import type { Driver } from '../driver.ts';
import { isObject } from '../values.ts';
import type { PageWindow } from './frames.ts';
import { observeCalls } from './observe-calls.ts';

const MOST_KEPT = 10;
const LONGEST_LINE = 400;

/** A status of 0 is also what a successful but opaque response from another origin shows. */
function hasFailed(entry: PerformanceResourceTiming, origin: string): boolean {
  if (entry.responseStatus !== 0) return entry.responseStatus >= 400;
  return entry.name.startsWith(`${origin}/`) || ['fetch', 'xmlhttprequest'].includes(entry.initiatorType);
}

function formatConsoleCall([first, ...rest]: unknown[]): string {
  const print = (value: unknown): string => {
    if (typeof value === 'string') return value;
    return isObject(value) && typeof value.message === 'string' ? value.message : inspect(value);
  };
  const head = print(first).replaceAll(/%[sdifoOc]/g, (slot) =>
    rest.length > 0 ? print(rest.shift()) : slot,
  );
  return [head, ...rest.map(print)].join(' ').slice(0, LONGEST_LINE);
}

/** The running test's failed requests and console errors: the usual reasons why an element never appears. */
export class PageProblems {
  #failedRequests: string[] = [];
  #consoleCalls: unknown[][] = [];
  #takeRequests: () => void = () => {};

  constructor({ lifecycle }: Driver) {
    lifecycle.onAppWindow((win) => this.#watch(win));
    lifecycle.beforeTest(() => {
      this.#takeRequests();
      this.#failedRequests = [];
      this.#consoleCalls = [];
    });
  }

  get failedRequests(): string[] {
    this.#takeRequests();
    return this.#failedRequests.slice();
  }

  get consoleErrors(): string[] {
    return this.#consoleCalls.map(formatConsoleCall);
  }

  #watch(win: PageWindow): void {
    observeCalls(win.console, 'error', (args) => {
      if (this.#consoleCalls.length < MOST_KEPT) this.#consoleCalls.push(args);
    });

    const { origin } = win.location;
    const record = (entries: PerformanceEntryList): void => {
      for (const entry of entries as PerformanceResourceTiming[]) {
        if (!hasFailed(entry, origin) || this.#failedRequests.length >= MOST_KEPT) continue;
        this.#failedRequests.push(
          `${entry.responseStatus || 'No response'} ${entry.name.slice(0, LONGEST_LINE)}`,
        );
      }
    };
    const observer = new win.PerformanceObserver((list) => record(list.getEntries()));
    observer.observe({ type: 'resource' });
    this.#takeRequests = () => record(observer.takeRecords());
  }
}
