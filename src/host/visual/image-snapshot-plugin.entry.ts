// Stands in for `@simonsmith/cypress-image-snapshot/plugin` in a project that has not installed it.

/** The built-in command needs no tasks or handlers. */
export function addMatchImageSnapshotPlugin(): void {}
