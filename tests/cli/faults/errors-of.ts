import type { Run } from '../run-leyland.ts';

/** Why each spec could not run or was cut short, by its file name. */
export const errorsOf = (run: Run): Record<string, string | undefined> =>
  Object.fromEntries(run.results!.specs.map(({ spec, error }) => [spec.baseName, error?.message]));

/** The message of each failed test, by its title. */
export const failuresOf = (run: Run): Record<string, string | undefined> =>
  Object.fromEntries(
    run
      .results!.specs.flatMap(({ tests }) => tests)
      .filter(({ state }) => state === 'failed')
      .map(({ titlePath, attempts }) => [titlePath.join(' > '), attempts.at(-1)?.error?.message]),
  );
