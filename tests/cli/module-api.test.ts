import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, E2E_PROJECT, REPOSITORY, runNode } from './run-leyland.ts';

test('run() resolves with results when tests fail, given parsed arguments', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'cypress/e2e/a.cy.js': `it('reads', () => { expect(Cypress.env('n')).to.equal(1); }); it('fails', () => { throw new Error('no'); });`,
    'cypress/e2e/b.cy.js': `it('is left out', () => {});`,
    'run.mjs': `import leyland from 'leyland';
      const options = await leyland.cli.parseRunArguments(['cypress', 'run', '--e2e', '--spec', '**/a.cy.js']);
      const { totalPassed, totalFailed, runs } = await leyland.run({ ...options, env: { n: 1 } });
      console.error(JSON.stringify({ options, totalPassed, totalFailed, specs: runs.map((run) => run.spec.name) }));`,
  });
  symlinkSync(REPOSITORY, join(root, 'node_modules/leyland'), 'junction');
  const { stderr, exitCode } = await runNode(root, ['run.mjs']);
  expect(JSON.parse(stderr)).toEqual({
    options: { spec: '**/a.cy.js', testingType: 'e2e' },
    totalPassed: 1,
    totalFailed: 1,
    specs: ['a.cy.js'],
  });
  expect(exitCode).toBe(0);
});

test('run() can be required, and says when the specs could not run', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'run.cjs': `require('leyland').run().then((result) => console.log(JSON.stringify(result)));`,
  });
  symlinkSync(REPOSITORY, join(root, 'node_modules/leyland'), 'junction');
  const { stdout } = await runNode(root, ['run.cjs']);
  expect(JSON.parse(stdout)).toEqual({
    status: 'failed',
    failures: 1,
    message: expect.stringContaining('no spec files were found'),
  });
});
