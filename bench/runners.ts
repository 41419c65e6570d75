import { existsSync } from 'node:fs';
import { join } from 'node:path';

export interface Runner {
  /** Arguments for Node, run in the workload's folder. */
  command(folder: string, onlyOneSpec: boolean): string[];
  /** Finds the number of passed tests in the output. */
  passed: RegExp;
}

/** Every runner keeps its cache under one of these folders of the workload. */
export const CACHE_FOLDERS = ['node_modules/.vite', 'node_modules/.cache', '.leyland'];

/** Workloads of all sizes share the packages of their parent folder. */
const installed = (folder: string, path: string): string => join(folder, '../node_modules', path);

export const RUNNERS: Record<string, Runner> = {
  leyland: {
    command: (_, one) => [
      join(import.meta.dirname, '../bin/leyland.js'),
      'run',
      '--component',
      ...(one ? ['--spec', 'src/w0/widgets.cy.jsx'] : []),
    ],
    passed: /^Tests +(\d+) passing/m,
  },
  jest: {
    command: (folder, one) => [
      installed(folder, 'jest/bin/jest.js'),
      '--cacheDirectory=node_modules/.cache/jest',
      ...(one ? ['src/w0/'] : []),
    ],
    passed: /^Tests: +(\d+) passed/m,
  },
  vitest: {
    command: (folder, one) => [installed(folder, 'vitest/vitest.mjs'), 'run', ...(one ? ['src/w0/'] : [])],
    passed: /Tests +(\d+) passed/,
  },
  cypress: {
    command: (folder, one) => [
      installed(folder, 'cypress/bin/cypress'),
      'run',
      '--component',
      ...(one ? ['--spec', 'src/w0/widgets.cy.jsx'] : []),
    ],
    passed: /All specs passed! +\S+ +\d+ +(\d+)/,
  },
};

/** Vitest drives the headless shell that Leyland would choose, where there is one. */
export function browserPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(':');
  return ['chrome-headless-shell', 'chromium-headless-shell']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}
