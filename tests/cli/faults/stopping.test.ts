import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { COMPONENT_PROJECT, createProject, runLeyland } from '../run-leyland.ts';
import { errorsOf } from './errors-of.ts';
import { processesWith } from './processes.ts';

/** Node and tsx keep their caches in the temporary folder. */
const isCache = (name: string): boolean => /^(node-compile-cache|tsx-.*)$/.test(name);

/** Sends the signal once the run has written `stop-me`, and waits until nothing of the run is left. */
async function stopWith(signal: NodeJS.Signals, setUp = '') {
  const root = createProject({
    ...COMPONENT_PROJECT,
    'cypress.config.js': `import { writeFileSync } from 'node:fs';
      export default { screenshotOnRunFailure: false, component: {
        devServer: { bundler: 'vite' },
        setupNodeEvents(on) { process.on('SIGINT', () => process.exit(0)); ${setUp} },
      } };`,
    'a.cy.js': `it('came first', () => {});`,
    'b.cy.js': `it('came second', () => {});
      it('waits', () => { cy.exec('touch stop-me; sh -c "sleep 100; :" "$PWD/command"; :'); });`,
  });
  const temporary = join(root, '../tmp');
  mkdirSync(temporary);
  const run = await runLeyland(root, ['run', '--component', '--workers', '1'], {
    env: { TMPDIR: temporary },
    async onStart(command) {
      await vi.waitUntil(() => existsSync(join(root, 'stop-me')), 90_000);
      command.kill(signal);
    },
  });
  await vi.waitFor(() => {
    expect(readdirSync(temporary).filter((name) => !isCache(name))).toEqual([]);
    expect(processesWith(join(root, '..'))).toEqual([]);
  }, 20_000);
  return run;
}

describe.skipIf(process.platform === 'win32')(
  'a run that is stopped leaves no process or folder behind',
  () => {
    it('and keeps its results on SIGINT, even if a plugin exits on that', async () => {
      const run = await stopWith('SIGINT');

      expect(run.verdicts).toEqual({ 'came first': 'passed', 'came second': 'passed', waits: 'skipped' });
      expect(run.results!.interruption).toContain('SIGINT');
      expect(run.exitCode).toBe(1);
    });

    it('and does not look like a pass on SIGTERM before the first spec', async () => {
      const run = await stopWith(
        'SIGTERM',
        `on('before:run', () => new Promise(() => writeFileSync('stop-me', '')));`,
      );

      expect(run.results).toMatchObject({ specs: [], interruption: 'The run was interrupted by SIGTERM.' });
      expect(readFileSync(join(run.root, '.leyland/junit.xml'), 'utf8')).toContain('errors="1"');
      expect(run.exitCode).toBe(1);
    });

    it('and keeps the specs that had ended on SIGKILL', async () => {
      const run = await stopWith('SIGKILL');

      expect(run.verdicts['came first']).toBe('passed');
      expect(errorsOf(run)).toEqual({ 'a.cy.js': undefined, 'b.cy.js': expect.stringContaining('killed') });
    });
  },
);
