import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, E2E_PROJECT, runLeyland } from './run-leyland.ts';

test('a project on Cypress 11 keeps the rules from before queries', async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'package.json': '{ "type": "module", "devDependencies": { "cypress": "11.2.0" } }',
      'src/a.cy.js': `
        it('calls a function once, and awaits it', () => {
          let calls = 0;
          cy.wrap({ next: async () => ++calls }).invoke('next').then((n) => { expect([n, calls]).to.eql([1, 1]); });
        });
        it('keeps an aliased value', () => {
          const box = { n: 1 };
          cy.wrap(box).its('n').as('n').then(() => { box.n = 2; });
          cy.get('@n').should('eq', 1);
        });
        it('overwrites location, which takes no subject', () => {
          Cypress.Commands.overwrite('location', (location, key) => location(key.toLowerCase()));
          cy.location('HOSTNAME').should('eq', 'localhost');
        });
        it('overwrites get as a command', () => {
          Cypress.Commands.overwrite('get', (get, selector) => get(selector.replace('root', '[data-cy-root]')));
          cy.get('root').should('have.attr', 'data-cy-root');
        });`,
    },
    ['run', '--component'],
  );

  expect(Object.values(run.verdicts)).toEqual(['passed', 'passed', 'passed', 'passed']);
});

test('allowCypressEnv: false leaves only cy.env', async () => {
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/a.cy.js': `
        it('uses cy.env', () => { cy.env(['key']).should('eql', { key: 'secret' }); });
        it('uses Cypress.env', () => { Cypress.env('key'); });
        it('overrides env', { env: { key: 'other' } }, () => { expect(1).to.eq(1); });`,
    },
    ['run', '--config', 'allowCypressEnv=false', '--env', 'key=secret'],
  );

  expect(run.verdicts).toEqual({
    'uses cy.env': 'passed',
    'uses Cypress.env': 'failed',
    'overrides env': 'failed',
  });
});

test('a project on Cypress 6 has Cypress.moment', async () => {
  const run = await runLeyland(
    {
      'package.json': '{ "devDependencies": { "cypress": "6.9.1" } }',
      'cypress.json': '{}',
      'cypress/integration/a.js': `it('counts', () => { expect(Cypress.moment.duration(3, 'minutes').asSeconds()).to.eq(180); });`,
    },
    ['run'],
  );

  expect(run.verdicts).toEqual({ counts: 'passed' });
});
