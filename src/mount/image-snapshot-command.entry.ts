// Stands in for `@simonsmith/cypress-image-snapshot/command` in a project that has not installed it.
declare const Cypress: { config(key: string, value?: object): object | undefined };

/** The command is built in, so only its defaults are left to set. */
export function addMatchImageSnapshotCommand(defaults: object = {}): void {
  Cypress.config('imageSnapshot', { ...Cypress.config('imageSnapshot'), ...defaults });
}
