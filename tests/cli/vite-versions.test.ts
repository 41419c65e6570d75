import { expect, test } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, runLeyland } from './run-leyland.ts';

const WITH_PLUGIN = `import react from '@vitejs/plugin-react';
  export default { plugins: [react()] };`;

const SPEC = `import React from 'react';
import { mount } from 'cypress/react';
import { Counter } from './Counter.jsx';

it('keeps state through a rerender', () => {
  mount(<Counter label="Apples" />).then(({ rerender }) => {
    cy.contains('Apples 0').click();
    rerender(<Counter label="Pears" />);
  });
  cy.contains('Pears 1').should('have.css', 'color', 'rgb(1, 2, 3)');
});
it('starts with an empty root', () => {
  cy.get('[data-cy-root]').should('be.empty');
});
it('has the React of the project', () => {
  expect(parseInt(React.version)).to.equal(Cypress.env('react'));
});
it('fails', () => {
  throw new Error('On line 19');
});`;

// The conformance suite covers Vite 6 with React 19.
test.each([
  { toolchain: 'vite4-react16', react: 16, viteConfig: WITH_PLUGIN },
  { toolchain: 'vite5-react17', react: 17, viteConfig: 'export default {};' },
  { toolchain: 'vite7-react18', react: 18, viteConfig: `export default { esbuild: { jsx: 'automatic' } };` },
  { toolchain: 'vite8-react19', react: 19, viteConfig: WITH_PLUGIN },
])('runs a project on $toolchain', async ({ toolchain, react, viteConfig }) => {
  const root = createProject({
    ...COMPONENT_PROJECT,
    'vite.config.js': viteConfig,
    'Counter.css': 'button { color: rgb(1, 2, 3) }',
    'Counter.jsx': `import React, { useState } from 'react';
      import './Counter.css';
      export function Counter({ label }) {
        const [count, setCount] = useState(0);
        return <button onClick={() => setCount(count + 1)}>{label} {count}</button>;
      }`,
    'Counter.cy.jsx': SPEC,
  });
  await useToolchain(toolchain, root);

  const { verdicts, output } = await runLeyland(root, ['run', '--component', '--env', `react=${react}`]);

  expect(verdicts, output).toEqual({
    'keeps state through a rerender': 'passed',
    'starts with an empty root': 'passed',
    'has the React of the project': 'passed',
    fails: 'failed',
  });
  expect(output).toContain('Counter.cy.jsx:19:');
  expect(output).not.toMatch(/warn|deprecat/i);
});
