import { type Chainable, cy } from './globals.ts';

interface Scheduler {
  postTask(task: () => void, options: { priority: 'user-blocking' }): Promise<void>;
}

// Taken before a test can fake it.
const { setTimeout, scheduler } = globalThis as typeof globalThis & { scheduler?: Scheduler };

/** A first render on a busy machine must not count against a test's short command timeout. */
const TIMEOUT_MS = 60_000;

/** With no delay, the turn comes ahead of the tasks that a framework has just posted; a timer would race them. */
function pause(ms: number): Promise<void> {
  if (ms === 0 && scheduler) return scheduler.postTask(() => {}, { priority: 'user-blocking' });
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/**
 * Yields `subject` after one turn, and not after the page has settled. As in Cypress, React 18 has not
 * rendered by then, so a `cy.intercept` or `cy.clock` that follows the mount is in place before its effects.
 */
export function yieldAfter<Subject>(ms: number, subject: Subject, onResume: () => void): Chainable<Subject> {
  return cy.then({ timeout: TIMEOUT_MS }, async () => {
    await pause(ms);
    onResume();
    return subject;
  });
}
