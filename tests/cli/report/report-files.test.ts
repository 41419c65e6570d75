import type { ChildProcess } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, E2E_PROJECT, runLeyland, writeFiles } from '../run-leyland.ts';
import { dataOf, eventually, serve } from './report-tools.ts';

/** For each test, whether its trace and its screenshot are in the report's folder. */
function filesOf(root: string): Record<string, boolean[]> {
  const folder = join(root, '.leyland/report');
  const isThere = (file?: string): boolean => file !== undefined && existsSync(join(folder, file));
  const tests = dataOf(folder).specs.flatMap((spec) => spec.tests);
  return Object.fromEntries(
    tests.map(({ titlePath, attempts: [attempt] }) => [
      titlePath.join(),
      [isThere(attempt?.trace), isThere(attempt?.screenshots?.[0]?.file)],
    ]),
  );
}

it('merges the traces and screenshots of shards', async () => {
  const project = {
    'cypress.config.js': 'module.exports = { e2e: { supportFile: false } };',
    'cypress/e2e/a.cy.js': `it('a', () => { expect('fig').to.equal('plum'); });`,
    'cypress/e2e/b.cy.js': `it('b', () => { expect('pear').to.equal('plum'); });`,
  };
  const [first, second] = await Promise.all([
    runLeyland(project, ['run', '--shard', '1/2']),
    runLeyland(project, ['run', '--shard', '2/2']),
  ]);

  const merged = await runLeyland({}, ['merge', first.root, second.root]);
  expect(filesOf(merged.root)).toEqual({ a: [true, true], b: [true, true] });

  // The first release wrote no report, so its shard has nothing but results.
  const earlier = join(import.meta.dirname, 'fixtures/first-release-shard');
  const mixed = await runLeyland(merged.root, ['merge', first.root, earlier]);
  expect([mixed.exitCode, mixed.verdicts], mixed.output).toEqual([2, { a: 'failed', b: 'failed' }]);
  expect(filesOf(merged.root)).toEqual({ a: [true, true], b: [false, false] });

  // The machine that merges has run a shard itself.
  expect((await runLeyland(first.root, ['merge', '.'])).stderr).toContain('Shard 2/2 is missing');
  await runLeyland(first.root, ['merge', '.', second.root]);
  expect(filesOf(first.root)).toEqual({ a: [true, true], b: [true, true] });
});

it('stays whole beside a second run, and after a run is killed', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'cypress/e2e/quick.cy.js': `it('quick', () => {});`,
    'cypress/e2e/slow.cy.js': `
      it('fails early', () => { expect('fig').to.equal('plum'); });
      it('waits', () => {
        cy.writeFile('waiting', '');
        cy.readFile('go on', { timeout: 90000 });
      });`,
  });
  const runSpec = (name: string, onStart?: (command: ChildProcess) => void) =>
    runLeyland(root, ['run', '--spec', `cypress/e2e/${name}.cy.js`], { onStart });
  const untilWaiting = () =>
    expect.poll(() => existsSync(join(root, 'waiting')), { timeout: 60_000 }).toBe(true);

  const slow = runSpec('slow');
  await untilWaiting();
  await runSpec('quick');
  expect(filesOf(root)).toEqual({ quick: [false, false] });
  writeFiles(root, { 'go on': '' });
  await slow;
  expect(filesOf(root)).toEqual({ 'fails early': [true, false], waits: [false, false] });

  for (const name of ['waiting', 'go on']) rmSync(join(root, name));
  let command: ChildProcess;
  const killed = runSpec('slow', (started) => (command = started));
  await untilWaiting();
  const url = await serve(root);
  await eventually(async () => (await fetch(url)).text()).toContain('fails early');
  command!.kill('SIGKILL');
  await killed;
  expect(dataOf(join(root, '.leyland/report'))).toMatchObject({ isUnfinished: true, specs: [] });
});

it('warns when the report cannot be written, and keeps the verdict', async () => {
  const project = {
    'cypress.config.js': `const fs = require('fs');
      const block = () => {
        fs.rmSync('.leyland/report', { recursive: true });
        fs.writeFileSync('.leyland/report', 'not a folder');
      };
      module.exports = { e2e: { supportFile: false, setupNodeEvents: (on) => on('before:run', block) } };`,
    'cypress/e2e/a.cy.js': `it('a', () => {});`,
  };
  const run = await runLeyland(project, ['run']);
  expect([run.exitCode, run.stderr]).toEqual([0, expect.stringMatching(/Cannot write .*index\.html/)]);
});
