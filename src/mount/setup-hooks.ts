import { Cypress } from './globals.ts';

const PAGE_COMMANDS = ['visit', 'session', 'origin'];

/** Blocks the commands that would replace the spec's own document, and runs `cleanUp` between tests. */
export function setupHooks(cleanUp?: () => void): void {
  // A support file may be shared with page tests.
  if (Cypress.testingType !== 'component') return;

  for (const name of PAGE_COMMANDS) {
    Cypress.Commands.overwrite(name, () => {
      throw new Error(`cy.${name} from a component spec is not allowed`);
    });
  }
  Cypress.on('test:before:after:run:async', () => {
    cleanUp?.();
  });
}
