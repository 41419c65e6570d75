import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, runLeyland } from './run-leyland.ts';

test('a missing element is shown with its line, the last commands, failed requests and console errors', async () => {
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
});

test('a failed assertion points at its own line, and shows a diff', async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'src/a.cy.js': [
        `it('compares', () => {`,
        `  cy.wrap({ size: 'S', gift: true }, { timeout: 0 })`,
        `    .should('have.keys', 'size', 'gift')`,
        `    .and('eql', { gift: true, size: 'L' });`,
        `});`,
      ].join('\n'),
    },
    ['run', '--component'],
  );

  const { error } = run.results.specs[0].tests[0].attempts[0];
  expect(error.codeFrame).toMatchObject({ file: 'src/a.cy.js', line: 4 });
  expect(error.diff).toEqual({
    actual: '{\n  "gift": true,\n  "size": "S"\n}',
    expected: '{\n  "gift": true,\n  "size": "L"\n}',
  });
});
