import { spawn, type ChildProcess } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ResultsFile } from '../../src/host/results/result-files.ts';

export const REPOSITORY = join(import.meta.dirname, '../..');
const TIME_LIMIT = 100_000;

/** File contents by path. `null` leaves out a file of a base project. */
export type Files = Record<string, string | Uint8Array | null>;

export interface Run {
  /** The project's folder. */
  root: string;
  exitCode: number | null;
  /** Both streams, in the order in which they arrived. */
  output: string;
  stdout: string;
  stderr: string;
  results?: ResultsFile;
  /** The state of each test, by its titles joined with ` > `. */
  verdicts: Record<string, string>;
}

/** A React and Vite project without specs. Spread it, then add or replace files. */
export const COMPONENT_PROJECT: Files = {
  'package.json': '{ "type": "module" }',
  'cypress.config.js': `export default {
    screenshotOnRunFailure: false,
    component: { devServer: { framework: 'react', bundler: 'vite' } },
  };`,
  'vite.config.js': `export default { esbuild: { jsx: 'automatic' } };`,
  'cypress/support/component.js': '',
  'cypress/support/component-index.html':
    '<!doctype html><html><head></head><body><div data-cy-root></div></body></html>',
};

/** A project for page specs, which go in `cypress/e2e/`. */
export const E2E_PROJECT: Files = {
  'cypress.config.js': `module.exports = { screenshotOnRunFailure: false, e2e: { supportFile: false } };`,
};

export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/**
 * Writes a project that is removed when the test ends. The repository's packages (Vite, React) are linked
 * one folder above it, so its own `node_modules` is free for caches and toolchains.
 */
export function createProject(files: Files): string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'leyland-test-')));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
  symlinkSync(join(REPOSITORY, 'node_modules'), join(parent, 'node_modules'), 'junction');
  const root = join(parent, 'project');
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  writeFiles(root, { 'package.json': '{}', ...files });
  return root;
}

/** Lets a project import `leyland`, and run it with npx. */
export function linkLeyland(root: string): string {
  symlinkSync(REPOSITORY, join(root, 'node_modules/leyland'), 'junction');
  mkdirSync(join(root, 'node_modules/.bin'));
  symlinkSync(join(REPOSITORY, 'bin/leyland.js'), join(root, 'node_modules/.bin/leyland'));
  return root;
}

export interface CommandOptions {
  env?: NodeJS.ProcessEnv;
  /** Gets the running command, to watch its output or send it a signal. */
  onStart?: (command: ChildProcess) => void;
}

/** Runs Node with these arguments in the project. */
export async function runNode(
  root: string,
  args: string[],
  { env, onStart }: CommandOptions = {},
): Promise<Run> {
  const command = spawn(process.execPath, args, {
    cwd: root,
    // Vitest's NODE_ENV is not what a user's shell has.
    env: { ...process.env, NODE_ENV: undefined, FORCE_COLOR: undefined, ...env },
    timeout: TIME_LIMIT,
  });
  const streams = { output: '', stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    command[name].setEncoding('utf8').on('data', (text: string) => {
      streams[name] += text;
      streams.output += text;
    });
  }
  onStart?.(command);
  const exitCode = await new Promise<number | null>((resolve) => command.on('close', resolve));

  const resultsFile = join(root, '.leyland/results.json');
  const results: ResultsFile | undefined = existsSync(resultsFile)
    ? JSON.parse(readFileSync(resultsFile, 'utf8'))
    : undefined;
  const tests = results?.specs.flatMap((spec) => spec.tests) ?? [];
  const verdicts = Object.fromEntries(tests.map((test) => [test.titlePath.join(' > '), test.state]));
  return { root, exitCode, ...streams, results, verdicts };
}

/** Runs the real command, such as `['run', '--component']`, in a new project or in an existing folder. */
export function runLeyland(project: Files | string, args: string[], options?: CommandOptions): Promise<Run> {
  const root = typeof project === 'string' ? project : createProject(project);
  return runNode(root, [join(REPOSITORY, 'bin/leyland.js'), ...args], options);
}
