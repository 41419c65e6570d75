import { describe, expect, it } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, runLeyland } from './run-leyland.ts';

const SPECS = {
  'src/axe.cy.jsx': `
    import 'cypress-axe';
    describe('cypress-axe', { defaultCommandTimeout: 20_000 }, () => {
      beforeEach(() => cy.injectAxe());
      it('labelled', () => { cy.mount(<label>Fruit <input /></label>); cy.get('input'); cy.checkA11y('[data-cy-root]'); });
      it('unlabelled', () => { cy.mount(<input />); cy.get('input'); cy.checkA11y('[data-cy-root]'); });
    });`,
  'src/map.cy.jsx': `
    import 'cypress-map';
    describe('cypress-map', () => {
      beforeEach(() => { cy.mount(<ul><li>2</li><li>5</li></ul>); });
      it('sum', () => { cy.get('li').map('innerText').map(Number).reduce((a, b) => a + b).should('equal', 7); });
      it('order', () => { cy.getInOrder('li:last', 'li:first').should('read', ['5', '2']); });
      it('wrong text', { defaultCommandTimeout: 50 }, () => { cy.get('li').second().should('read', '2'); });
    });`,
  'src/wait-until.cy.js': `
    import 'cypress-wait-until';
    describe('cypress-wait-until', () => {
      it('third try', () => {
        let tries = 0;
        cy.waitUntil(() => cy.wrap(++tries === 3 && 'ripe'), { interval: 1 }).should('equal', 'ripe');
      });
      it('never', () => { cy.waitUntil(() => false, { timeout: 20, interval: 5, errorMsg: 'still sour' }); });
    });`,
  'src/recurse.cy.js': `
    import { recurse } from 'cypress-recurse';
    describe('cypress-recurse', () => {
      it('deep', () => {
        let count = 0;
        recurse(() => cy.wrap(++count), (n) => n === 200, { limit: 300, delay: 0, timeout: 60_000, log: false })
          .should('equal', 200);
      });
      it('over the limit', () => { recurse(() => cy.wrap(1), (n) => n === 2, { limit: 3, delay: 0 }); });
    });`,
  'src/iframe.cy.jsx': `
    import 'cypress-iframe';
    describe('cypress-iframe', () => {
      it('replaces the built-in', () => {
        cy.mount(<iframe id="frame" srcDoc="<p>fig</p>" />);
        cy.iframe('#frame').find('p').should('have.text', 'fig');
        cy.enter('#frame').then((body) => { body().contains('fig'); });
      });
    });`,
};

describe('plugins that query and assert', () => {
  it('run unchanged', async () => {
    const root = createProject({
      ...COMPONENT_PROJECT,
      ...SPECS,
      'cypress/support/component.js': `import { mount } from 'cypress/react';\nCypress.Commands.add('mount', mount);`,
    });
    await useToolchain('query-plugins', root);

    const run = await runLeyland(root, ['run', '--component']);

    expect(run.verdicts).toEqual({
      'cypress-axe > labelled': 'passed',
      'cypress-axe > unlabelled': 'failed',
      'cypress-map > sum': 'passed',
      'cypress-map > order': 'passed',
      'cypress-map > wrong text': 'failed',
      'cypress-wait-until > third try': 'passed',
      'cypress-wait-until > never': 'failed',
      'cypress-recurse > deep': 'passed',
      'cypress-recurse > over the limit': 'failed',
      'cypress-iframe > replaces the built-in': 'passed',
    });
    expect(run.output).toContain('1 accessibility violation was detected');
    expect(run.output).toContain('still sour');
    expect(run.output).toContain('limit');
  });
});
