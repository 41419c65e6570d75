export type ErrorSource = 'application' | 'test';

/** How the message of an uncaught error begins. Specs match on these words. */
export function uncaughtMessage(source: ErrorSource, message: string, isRejection = false): string {
  const cause = isRejection ? ' It was caused by an unhandled promise rejection.' : '';
  return `The following error originated from your ${source} code, not from Cypress.${cause}\n\n  > ${message}`;
}
