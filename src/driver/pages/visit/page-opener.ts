import type { VisitResponse } from '../../../protocol/pages.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import { sleep } from '../../timers.ts';
import type { AppFrame } from '../app-frame.ts';
import { findProblem, type VisitProblem } from './visit-errors.ts';
import type { VisitPlan } from './visit-options.ts';

const RETRY_PAUSES = [0, 100, 200, 200];

/** What a page knows of its own response. The host sees none that a service worker gives. */
function responseOf(doc: Document | undefined): VisitResponse | undefined {
  const [entry] = doc?.defaultView?.performance.getEntriesByType('navigation') ?? [];
  const status = (entry as PerformanceNavigationTiming | undefined)?.responseStatus;
  if (!doc || !status) return undefined;
  return {
    url: doc.URL,
    status,
    statusText: 'from a service worker',
    contentType: doc.contentType,
    redirects: [],
  };
}

export type OpenPage = (plan: VisitPlan) => Promise<void>;

/**
 * Loads visited pages in the app's frame. A test's first visit decides its origin: if that is not the
 * top page's, the top page moves there and the test starts again.
 */
export class PageOpener {
  readonly #driver: Driver;
  readonly #frame: AppFrame;
  #hasVisited = false;

  constructor(driver: Driver, frame: AppFrame) {
    this.#driver = driver;
    this.#frame = frame;
    driver.lifecycle.beforeTest(() => (this.#hasVisited = false));
  }

  async open(plan: VisitPlan, { mayMove }: { mayMove: boolean }): Promise<void> {
    for (let retries = 0; ; retries++) {
      const problem = await this.#attempt(plan, mayMove && !this.#hasVisited);
      if (!problem) break;
      const pause = RETRY_PAUSES[retries];
      if (!problem.isWorthRetrying || pause === undefined) {
        throw new CommandError(
          `\`cy.visit()\` failed trying to load:\n\n${plan.request.url}\n\n${problem.explanation}`,
        );
      }
      await sleep(pause, this.#driver.test.signal);
    }
    this.#hasVisited ||= mayMove;
  }

  async #attempt(plan: VisitPlan, isFirstVisit: boolean): Promise<VisitProblem | undefined> {
    const { callbacks, host, test } = this.#driver;
    const { signal } = test;
    const { url } = plan.request;
    const { lastOrigin, isCircling } = await host.expectVisit(plan.request);
    signal.throwIfAborted();

    const movesTo = (target: string): boolean => {
      const { origin } = new URL(target);
      const moves = isFirstVisit && !isCircling && origin !== location.origin;
      if (moves) test.moveTo(origin);
      return moves;
    };
    if (lastOrigin !== location.origin && movesTo(url)) signal.throwIfAborted();

    let problem: VisitProblem | undefined;
    let isAnswered = false;
    callbacks.answerVisit = (answer) => {
      isAnswered = true;
      if (signal.aborted) return false;
      problem = findProblem(answer, plan);
      if (problem) this.#frame.cancel();
      return !problem && 'url' in answer && !movesTo(answer.url);
    };
    await this.#frame.open(url, plan.timeout);
    const unseen = isAnswered ? undefined : responseOf(this.#driver.frames.readableAppDocument);
    return unseen ? findProblem(unseen, plan) : problem;
  }
}
