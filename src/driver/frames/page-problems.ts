import { clip } from '../../protocol/secrets.ts';
import type { Driver } from '../driver.ts';
import { consoleText } from '../log/console-text.ts';
import type { PageWindow } from './frames.ts';
import { observeCalls } from './observe-calls.ts';

const MOST_KEPT = 10;
const LONGEST_LINE = 400;

/** A status of 0 is also what a successful but opaque response from another origin shows. */
function hasFailed(entry: PerformanceResourceTiming, origin: string): boolean {
  if (entry.responseStatus !== 0) return entry.responseStatus >= 400;
  return entry.name.startsWith(`${origin}/`) || ['fetch', 'xmlhttprequest'].includes(entry.initiatorType);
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
    return this.#consoleCalls.map((args) => clip(consoleText(args), LONGEST_LINE));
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
          `${entry.responseStatus || 'No response'} ${clip(entry.name, LONGEST_LINE)}`,
        );
      }
    };
    const observer = new win.PerformanceObserver((list) => record(list.getEntries()));
    observer.observe({ type: 'resource' });
    this.#takeRequests = () => record(observer.takeRecords());
  }
}
