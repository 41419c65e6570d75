import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, E2E_PROJECT, runLeyland } from './run-leyland.ts';

test.each([
  [['run', '--componnet'], 'Did you mean --component?'],
  [['rnu'], 'Did you mean run?'],
  [['run', '--component', '--e2e'], 'cannot be used with'],
  [['run', '--shard', '3/2'], 'Give I/N'],
  [['run', '--workers', '0'], 'Give a whole number above 0'],
  [['run', '--env', 'oops'], 'Cannot read "oops" in --env'],
  [['run', '--config', 'retries=many'], 'Expected `retries` to be'],
  [['run', '--component'], 'has no `component` section'],
  [['run', '--project', 'gone'], 'does not exist'],
  [['run', '--pass-with-no-tests', '--reporter', 'jsno'], 'Cannot find the reporter `jsno`'],
])('%j is refused', async (args, message) => {
  const { stderr, exitCode } = await runLeyland(E2E_PROJECT, args);
  expect(stderr).toContain(message);
  expect(exitCode).toBe(1);
});

test('flags of Cypress Cloud warn, without showing the key', async () => {
  const args = ['run', '--record', '--key', 'hunter2', '--parallel', '--pass-with-no-tests'];
  const { output, exitCode } = await runLeyland(E2E_PROJECT, args);
  expect(output).toContain('Ignoring --record, --key, --parallel');
  expect(output).not.toContain('hunter2');
  expect(exitCode).toBe(0);
});

test('doctor examines both testing types, and compiles their specs', async () => {
  const files = {
    ...COMPONENT_PROJECT,
    'cypress.config.js': `export default { e2e: { supportFile: false }, component: { devServer: { bundler: 'vite' } } };`,
    'cypress/e2e/a.cy.js': '// cy.prompt([])',
    'b.cy.js': `import './gone.js';`,
  };
  const { output, exitCode } = await runLeyland(files, ['doctor']);
  expect(output).toContain('✓ The e2e specs compile');
  expect(output).toContain('✓ Found 1 component spec');
  expect(output).toContain('✗ b.cy.js does not compile.');
  expect(output).toContain('1 problem.');
  expect(exitCode).toBe(1);
});

test('doctor passes a sound project', async () => {
  const { output, exitCode } = await runLeyland({ ...E2E_PROJECT, 'cypress/e2e/a.cy.js': '' }, ['doctor']);
  expect(output).toContain('Ready to run.');
  expect(exitCode).toBe(0);
});

test('doctor lists every problem, with its place', async () => {
  const files = {
    ...E2E_PROJECT,
    'cypress/e2e/a.cy.js': `it('asks', () => {\n  cy.prompt(['log in']);\n});`,
  };
  const { output, exitCode } = await runLeyland(files, [
    'doctor',
    '--browser',
    './gone',
    '--config',
    'removeSRIAttributes=true',
  ]);
  expect(output).toContain('! `removeSRIAttributes` has no effect');
  expect(output).toContain('✗ There is no browser at');
  expect(output).toContain('✗ `cy.prompt()` needs Cypress Cloud.\n  cypress/e2e/a.cy.js:2');
  expect(output).toContain('2 problems.');
  expect(exitCode).toBe(1);
});
