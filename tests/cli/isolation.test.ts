import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, E2E_PROJECT, runLeyland } from './run-leyland.ts';

test('nothing that a spec registers reaches the next, even past a component that navigates its frame away', async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'src/a.cy.js': `
        chai.use((c) => c.Assertion.addMethod('sparkle', () => {}));
        Cypress.Commands.add('sparkle', () => {});
        Cypress.Commands.overwrite('log', () => 'overwritten');
        Cypress.on('fail', () => {});
        Cypress._.mixin({ sparkle() {} });
        Cypress.$.fn.sparkle = () => {};
        Cypress.env('sparkle', 1);
        Cypress.config('defaultCommandTimeout', 1);
        window.sparkle = 1;
        it('registers', () => { cy.log().should('eq', 'overwritten'); });`,
      'src/b.cy.js': `
        it('is clean', () => {
          expect(['sparkle' in expect(1), 'sparkle' in cy, 'sparkle' in Cypress._, 'sparkle' in Cypress.$.fn, 'sparkle' in window])
            .to.eql([false, false, false, false, false]);
          expect([Cypress.env('sparkle'), Cypress.config('defaultCommandTimeout')]).to.eql([undefined, 4000]);
          cy.log().should('be.null');
        });
        it('can fail', () => { expect(1).to.eq(2); });`,
      'src/c.cy.js': `
        it('leaves', () => { location.href = '/elsewhere'; cy.url().should('include', '/elsewhere'); });
        it('comes next', () => { cy.get('dialog').should('not.exist'); });
        it('comes later', () => { expect(1).to.eq(1); });`,
      'src/d.cy.js': `it('runs', () => { expect(1).to.eq(1); });`,
    },
    ['run', '--component', '--workers', '1'],
  );

  expect(run.verdicts).toEqual({
    registers: 'passed',
    'is clean': 'passed',
    'can fail': 'failed',
    leaves: 'passed',
    'comes next': 'failed',
    'comes later': 'skipped',
    runs: 'passed',
  });
  expect(run.output).toContain('The component navigated its frame away');
  expect(run.exitCode).toBe(2);
});

test('no pointer rests on the page, in the first spec of a tab as in later ones', async () => {
  const spec = (name) => `it('${name}', () => {
    cy.visit('corner.html');
    cy.wait(300);
    cy.window().its('entered').should('eq', false);
    cy.document().invoke('querySelector', ':hover').should('be.null');
  });`;
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'corner.html':
        '<script>entered = false</script><div style="position: fixed; inset: 0" onmouseover="entered = true"></div>',
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`cypress/e2e/${name}.cy.js`, spec(name)])),
    },
    ['run', '--workers', '2'],
  );

  expect(run.verdicts).toEqual({ a: 'passed', b: 'passed', c: 'passed' });
});
