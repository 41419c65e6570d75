import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, runLeyland } from './run-leyland.ts';

test('a failure shows its own line, and its diff or the commands, requests and console errors before it', async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'cypress/support/component.js': `import { mount } from 'cypress/react';\nCypress.Commands.add('mount', mount);`,
      'src/List.cy.tsx': [
        `type Props = { url: string };`,
        `function List({ url }: Props) {`,
        `  void fetch(url).then((response) => console.error('Loading %s gave', url, response.status));`,
        `  return <h1>Fruit</h1>;`,
        `}`,
        `it('lists fruit', () => {`,
        `  cy.mount(<List url="/api/fruit" />);`,
        `  cy.contains('Fruit');`,
        `  cy.get('li', { timeout: 1500 });`,
        `});`,
        `it('compares', () => {`,
        `  cy.wrap({ size: 'S', gift: true }, { timeout: 0 })`,
        `    .should('have.keys', 'size', 'gift')`,
        `    .and('eql', { gift: true, size: 'L' });`,
        `});`,
      ].join('\n'),
    },
    ['run', '--component'],
  );

  const { error, context } = run.results.specs[0].tests[0].attempts[0];
  expect(error.message).toContain('Timed out retrying after 1500ms: Expected to find element: `li`');
  expect(error.codeFrame).toMatchObject({ file: 'src/List.cy.tsx', line: 9 });
  expect(context.lastCommands.map(({ name, state }) => `${name} ${state}`)).toEqual([
    'mount passed',
    'contains passed',
    'get failed',
  ]);
  expect(run.output).toMatch(/404 http:\/\/localhost:\d+\/api\/fruit/);
  expect(run.output).toContain('Loading /api/fruit gave 404');
  expect(run.output).toContain(`cy.get('li', { timeout: 1500 });`);

  const comparison = run.results.specs[0].tests[1].attempts[0].error;
  expect(comparison.codeFrame).toMatchObject({ file: 'src/List.cy.tsx', line: 14 });
  expect(comparison.diff).toEqual({
    actual: '{\n  "gift": true,\n  "size": "S"\n}',
    expected: '{\n  "gift": true,\n  "size": "L"\n}',
  });
});
