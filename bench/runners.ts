import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { LEYLAND, PASSED, type Runner } from './measure.ts';

export const DEFAULT_FOLDER = join(tmpdir(), 'leyland-bench');

export const ONE_SPEC = 'src/w0/widgets.cy.jsx';

/** Every runner keeps its cache under one of these folders of the workload. */
export const CACHE_FOLDERS = ['node_modules/.vite', 'node_modules/.cache', '.leyland'];

export function existingWorkload(parent: string, modules: string): string {
  const folder = join(resolve(parent), `20-files-${modules}-modules`);
  if (!existsSync(folder)) throw new Error(`There is no workload in ${folder}. Run \`npm run bench\` first.`);
  return folder;
}

/** The runners of the component workload in `folder`. Workloads of all sizes share their parent's packages. */
export function componentRunners(folder: string, onlyOneSpec: boolean): Record<string, Runner> {
  const installed = (path: string): string => join(folder, '../node_modules', path);
  const run = ['run', '--component', ...(onlyOneSpec ? ['--spec', ONE_SPEC] : [])];
  const filter = onlyOneSpec ? ['src/w0/'] : [];
  return {
    leyland: { command: [LEYLAND, ...run], passed: PASSED.leyland },
    untraced: { command: [LEYLAND, ...run, '--config', 'trace=off'], passed: PASSED.leyland },
    jest: {
      command: [installed('jest/bin/jest.js'), '--cacheDirectory=node_modules/.cache/jest', ...filter],
      passed: PASSED.jest,
    },
    vitest: { command: [installed('vitest/vitest.mjs'), 'run', ...filter], passed: /Tests +(\d+) passed/ },
    cypress: { command: [installed('cypress/bin/cypress'), ...run], passed: PASSED.cypress },
  };
}
