import { expect, test } from 'vitest';
import { runLeyland } from './run-leyland.ts';

test('a project of Cypress 9 runs with its plugins file, support file and folders', async () => {
  const { verdicts, output } = await runLeyland(
    {
      'cypress.json': '\ufeff{\r\n"ignoreTestFiles": "*.skip.js", "env": { "from": "json" } }',
      'cypress/plugins/index.js': `module.exports = (on, config) => {
        // As webpack 4 does.
        require('crypto').createHash('md4');
        on('task', { type: () => config.testingType });
        return { testFiles: '**/*.spec*.js' };
      };`,
      'cypress/support/index.js': `Cypress.Commands.add('greet', () => 'hello');`,
      'cypress/integration/deep/a.spec.js': `it('runs', () => {
        cy.greet().should('equal', 'hello');
        expect(Cypress.config('proxyUrl')).to.equal(cy.state('window').origin);
        cy.task('type').should('equal', 'e2e');
        expect([Cypress.env('from'), Cypress.version]).to.deep.equal(['json', '9.7.0']);
      });`,
      'cypress/integration/deep/b.spec.skip.js': `it('is ignored', () => {});`,
      'cypress/integration/helper.js': `it('is not a spec', () => {});`,
    },
    ['run'],
  );
  expect(verdicts, output).toEqual({ runs: 'passed' });
});

test('a plugins file that the config names must exist', async () => {
  const { stderr, exitCode } = await runLeyland({ 'cypress.json': '{ "pluginsFile": "gone.js" }' }, ['run']);
  expect(stderr).toContain('`pluginsFile` is gone.js, which does not exist');
  expect(exitCode).toBe(1);
});
