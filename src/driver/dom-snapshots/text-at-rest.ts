import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { now, sleep } from '../timers.ts';
import { PendingWork } from '../visual/capture/pending-work.ts';
import { watchOf } from '../visual/load-visual.ts';

export interface RestRules {
  command: string;
  timeout: number;
  waitForRequests: boolean;
}

const POLL = 8;
/** However short the timeout, a page gets to render, load and render again. */
const FEWEST_ROUNDS = 3;

/** Requests that have outlasted a timeout, such as a long poll. */
const givenUp = new WeakSet<object>();

async function finishRequests(driver: Driver, requests: object[], deadline: number): Promise<void> {
  const open = (): object[] => requests.filter((request) => watchOf(driver).requests.has(request));
  while (open().length > 0 && now() < deadline) await sleep(POLL, driver.test.signal);
  for (const request of open()) givenUp.add(request);
}

/**
 * The subject's text once the page's timers and requests under way no longer change it. The text of a passing
 * moment would make a baseline that fails the next run, or hide a change that comes just after it.
 */
export async function textAtRest(driver: Driver, print: () => string, rules: RestRules): Promise<string> {
  const watch = watchOf(driver);
  const deadline = now() + rules.timeout;
  await driver.activity.settle(0);
  for (let text = print(), round = 1; ; round++) {
    const work = new PendingWork(driver, watch, true);
    const requests = rules.waitForRequests
      ? [...watch.requests.keys()].filter((request) => !givenUp.has(request))
      : [];
    if (work.isEmpty && requests.length === 0) return text;
    await Promise.all([work.finish(deadline), finishRequests(driver, requests, deadline)]);
    await driver.activity.settle(0);
    driver.test.signal.throwIfAborted();

    const [earlier, lines] = [text.split('\n'), (text = print()).split('\n')];
    const changed = lines.findIndex((line, index) => line !== earlier[index]);
    const isOverdue = round >= FEWEST_ROUNDS && now() >= deadline;
    // A response is often only the start of more work, such as reading its body.
    if (changed < 0 && (requests.length === 0 || round >= FEWEST_ROUNDS)) return text;
    if (changed >= 0 && isOverdue) {
      throw usageError(
        `\`cy.${rules.command}()\` timed out after ${rules.timeout}ms, because its subject keeps changing, at: ${lines[changed]!.trim()}\n\n` +
          'Wait for that to end, stop the clock with `cy.clock()`, or `mask` that element.',
      );
    }
  }
}
