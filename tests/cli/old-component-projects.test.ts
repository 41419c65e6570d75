import { expect, test } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { createProject, runLeyland } from './run-leyland.ts';

test('runs cypress-react-unit-test specs without a dev server', async () => {
  const root = createProject({
    'package.json': '{ "devDependencies": { "cypress": "4.11.0" } }',
    'cypress.json':
      '{ "experimentalComponentTesting": true, "componentFolder": "src", "testFiles": "**/*.spec.js" }',
    'cypress/support/index.js': `require('cypress-react-unit-test/support');`,
    'src/specials.js': `export const special = () => 'Fig';`,
    'src/base.css': 'p { margin: 7px }',
    'src/Menu.css': `@import 'base.css'; p { color: rgb(1, 2, 3) }`,
    'src/Menu.js': `import React from 'react';
      import { special } from './specials';
      import './Menu.css';
      export default function Menu() { return <p>{special()}</p>; }`,
    'src/Board.spec.js': `import React from 'react';
      import { mount } from 'cypress-react-unit-test';
      import * as specials from './specials';
      import Menu from './Menu';
      it('has styles', () => {
        mount(<Menu />);
        cy.contains('Fig').should('have.css', 'color', 'rgb(1, 2, 3)').and('have.css', 'margin', '7px');
      });
      it('stubs an export', () => {
        cy.stub(specials, 'special').returns('Pear');
        mount(<Menu />);
        cy.contains('Pear');
      });
      it('yields the element and names it', () => {
        mount(<Menu size="L" />).its('props.size').should('equal', 'L');
        cy.get('@Menu').its('props.size').should('equal', 'L');
      });
      it('fails', () => {
        throw new Error('On line 19');
      });`,
    'src/broken.spec.js': 'const = 1;',
  });
  await useToolchain('vite4-react16', root);

  const { verdicts, output, exitCode } = await runLeyland(root, ['run', '--component']);

  expect(verdicts, output).toEqual({
    'has styles': 'passed',
    'stubs an export': 'passed',
    'yields the element and names it': 'passed',
    fails: 'failed',
  });
  expect(output).toContain('Board.spec.js:19:');
  expect(output).toMatch(/broken\.spec\.js.*1:7/);
  expect(exitCode).toBe(2);
});

test('runs @cypress/react specs from a `dev-server:start` handler', async () => {
  const root = createProject({
    'package.json': '{ "devDependencies": { "cypress": "9.7.0" } }',
    'cypress.json': '{ "component": { "componentFolder": "src", "testFiles": "**/*.spec.jsx" } }',
    'cypress/plugins/index.js': `const { startDevServer } = require('@cypress/vite-dev-server');
      module.exports = (on) => {
        on('dev-server:start', (options) => startDevServer({ options, viteConfig: { define: { FRUIT: '"Fig"' } } }));
      };`,
    'wide.css': 'p { width: 70px }',
    'src/fruit.spec.jsx': `import React from 'react';
      import { mount, mountHook, unmount } from '@cypress/react';
      it('takes styles and an alias', () => {
        mount(<p id="fig">{FRUIT}</p>, { style: 'p { margin: 7px }', cssFile: 'wide.css', alias: 'fruit' });
        cy.contains('Fig').should('have.css', 'margin', '7px').and('have.css', 'width', '70px');
        cy.get('@fruit').its('props.id').should('equal', 'fig');
      });
      it('drops them for the next test', () => {
        mount(<p>Pear</p>);
        cy.get('p').should('not.have.css', 'margin', '7px');
      });
      it('unmounts', () => {
        mount(<p>Pear</p>);
        unmount();
        cy.get('p').should('not.exist');
      });
      it('mounts a hook', () => {
        mountHook(() => React.useState(1)).then((result) => {
          result.current[1](2);
          expect(result.current[0]).to.equal(2);
        });
      });`,
  });
  await useToolchain('vite5-react17', root);

  const { verdicts, output } = await runLeyland(root, ['run', '--component']);

  expect(verdicts, output).toEqual({
    'takes styles and an alias': 'passed',
    'drops them for the next test': 'passed',
    unmounts: 'passed',
    'mounts a hook': 'passed',
  });
});
