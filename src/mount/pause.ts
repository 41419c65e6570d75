import { type Chainable, cy } from './globals.ts';

// Taken before a test can fake it.
const { setTimeout } = globalThis;

/** A first render on a busy machine must not count against a test's short command timeout. */
const TIMEOUT_MS = 60_000;

/**
 * Yields `subject` after one timer, and not after the page has settled. As in Cypress, React 18 has not
 * rendered by then, so a `cy.intercept` or `cy.clock` that follows the mount is in place before its effects.
 */
export function yieldAfter<Subject>(ms: number, subject: Subject, onResume: () => void): Chainable<Subject> {
  return cy.then({ timeout: TIMEOUT_MS }, async () => {
    await new Promise((resolve) => setTimeout(resolve, ms));
    onResume();
    return subject;
  });
}
