import { type Chainable, cy } from './globals.ts';

// Taken before a test can fake it.
const { setTimeout } = globalThis;

/** A first render on a busy machine must not count against a test's short command timeout. */
const TIMEOUT_MS = 60_000;

/** A pause of one timer, as in Cypress's adapters. It does not wait for the page to settle. */
export function startPause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export function yieldAfter<Subject>(
  pause: Promise<void>,
  subject: Subject,
  onResume: () => void,
): Chainable<Subject> {
  return cy.then({ timeout: TIMEOUT_MS }, async () => {
    await pause;
    onResume();
    return subject;
  });
}
