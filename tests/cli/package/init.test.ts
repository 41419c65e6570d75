import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, runLeyland } from '../run-leyland.ts';

test.each([
  [
    'React',
    { 'package.json': '{ "dependencies": { "react": "*", "react-dom": "*" } }', 'tsconfig.json': '{}' },
  ],
  ['Vue', { 'package.json': '{ "dependencies": { "vue": "*" } }' }],
  ['Svelte', { 'package.json': '{ "type": "module", "devDependencies": { "svelte": "*" } }' }],
  ['plain', { 'package.json': '{}' }],
])('takes a bare %s project to a passing spec', async (_name, files) => {
  const init = await runLeyland(files, ['init']);
  const run = await runLeyland(init.root, ['run']);

  expect(init.exitCode).toBe(0);
  expect(run.verdicts, run.output).toEqual({ 'Counter > counts a click': 'passed' });
});

test('changes nothing in a project that has a config', async () => {
  const { root, output, exitCode } = await runLeyland({ 'cypress.config.js': 'module.exports = {};' }, [
    'init',
  ]);

  expect(output).toContain('Leyland runs cypress.config.js as it is');
  expect(exitCode).toBe(0);
  expect(existsSync(join(root, 'cypress'))).toBe(false);
});

test('keeps a file that exists', async () => {
  const { root, output } = await runLeyland({ 'cypress/support/e2e.js': '// mine' }, ['init']);

  expect(output).toContain('Kept your cypress/support/e2e.js');
  expect(readFileSync(join(root, 'cypress/support/e2e.js'), 'utf8')).toBe('// mine');
});

test("names the missing packages in the project's package manager's words", async () => {
  const root = createProject({ 'package.json': '{ "dependencies": { "vue": "*" } }', 'pnpm-lock.yaml': '' });
  rmSync(join(root, '../node_modules'));

  const { output } = await runLeyland(root, ['init', '--no-install']);

  expect(output).toContain('pnpm add -D vite @vitejs/plugin-vue');
});

test('refuses --component without a framework', async () => {
  const { output, exitCode } = await runLeyland({}, ['init', '--component']);

  expect(output).toContain('choose with --framework');
  expect(exitCode).toBe(1);
});
