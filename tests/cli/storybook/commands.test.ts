import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { installToolchain, useToolchain } from '../../toolchains/toolchain.ts';
import { examplesOf } from '../doc-examples.ts';
import { freePort } from '../free-port.ts';
import { createProject, type Files, runLeyland } from '../run-leyland.ts';
import {
  BUILD_TIMEOUT,
  buildStorybook,
  FIXTURE,
  messagesOf,
  STORYBOOK_ENV,
  storybookCommand,
  TOOLCHAIN,
} from './storybooks.ts';

vi.setConfig({ testTimeout: BUILD_TIMEOUT });

const spec = (name: string): string => readFileSync(join(import.meta.dirname, 'specs', name), 'utf8');

async function projectWithStories(files: Files): Promise<string> {
  const root = createProject(files);
  cpSync(FIXTURE, root, { recursive: true });
  await useToolchain(TOOLCHAIN, root);
  return root;
}

async function startStorybook(root: string): Promise<string> {
  const port = await freePort();
  const [node, script] = storybookCommand(await installToolchain(TOOLCHAIN));
  const flags = ['--ci', '--quiet', '--no-version-updates', '--host', '127.0.0.1', '--port', String(port)];
  const server = spawn(node, [script, 'dev', ...flags], { cwd: root, env: STORYBOOK_ENV, stdio: 'ignore' });
  const exit = once(server, 'exit');
  onTestFinished(async () => void (server.kill() && (await exit)));
  const url = `http://127.0.0.1:${port}`;
  await vi.waitUntil(
    () =>
      fetch(`${url}/iframe.html`).then(
        ({ ok }) => ok,
        () => false,
      ),
    { timeout: 120_000, interval: 250 },
  );
  return url;
}

test('the story commands, and those of cypress-storybook, drive a built Storybook', async () => {
  const e2e = { fileServerFolder: await buildStorybook(FIXTURE), screenshotOnRunFailure: false };
  const root = await projectWithStories({
    'leyland.config.js': `export default ${JSON.stringify({ e2e })};`,
    'cypress/e2e/commands.cy.js': spec('commands.cy.js'),
    'cypress/e2e/manual.cy.js': examplesOf('storybook', 'js')[1]!,
    'cypress/e2e/plugin.cy.js': spec('plugin.cy.js'),
  });

  const run = await runLeyland(root, ['run']);

  expect(Object.keys(run.verdicts), run.output).toHaveLength(21);
  for (const [title, state] of Object.entries(run.verdicts))
    expect(state, `${title}\n${run.output}`).toBe(title.includes('[failed]') ? 'failed' : 'passed');
  expect(Object.values(messagesOf(run))).toEqual([
    expect.stringContaining('The nearest are:\n\n  Forms/Button, Primary (forms-button--primary)\n'),
    'The story failed to render:\n\nNo render today',
    expect.stringContaining("The story's play function failed:\n\nexpect(element).toHaveTextContent()"),
    expect.stringContaining('did not finish within 2000ms. Its play function has not returned.'),
    'No story is shown. Call `cy.loadStory()` first.',
  ]);
});

test('a running Storybook serves `leyland stories` and specs', async () => {
  const root = await projectWithStories({
    'leyland.config.js': 'export default { e2e: { defaultCommandTimeout: 30000 } };',
    'cypress/e2e/dev.cy.js': `it('visits and switches', () => {
      cy.visit('/iframe.html?id=forms-button--primary');
      cy.get('#storybook-root').should('have.text', 'Save');
      cy.loadStory('Forms/Button', 'Played');
      cy.storyAction('press').should('have.been.calledOnce');
    });`,
  });
  const url = await startStorybook(root);
  const selection = ['--grep', '/Button|Failing Play$|Throws/', '--workers', '1'];

  const stories = await runLeyland(root, [
    'stories',
    `${url}/?path=/story/forms-button--primary`,
    '--no-snapshots',
    ...selection,
  ]);
  const specs = await runLeyland(root, ['run', '--config', `baseUrl=${url}`]);

  expect(stories.verdicts, stories.output).toEqual({
    'Broken > Throws On Render': 'failed',
    'Broken > Failing Play': 'failed',
    'Forms/Button > Primary': 'passed',
    'Forms/Button > A longer one': 'passed',
    'Forms/Button > With Spy': 'passed',
    'Forms/Button > Played': 'passed',
  });
  expect(specs.verdicts, specs.output).toEqual({ 'visits and switches': 'passed' });
});

test('portable stories mount in a component spec', async () => {
  const root = await projectWithStories({
    'leyland.config.js': `export default { component: { devServer: { framework: 'react', bundler: 'vite' } } };`,
    'vite.config.js': `import main from './.storybook/main.js';
      export default main.viteFinal({});`,
    'portable.cy.jsx': spec('portable.cy.jsx'),
    'stories/manual.cy.jsx': `import { mount } from 'cypress/react';
      Cypress.Commands.add('mount', mount);
      ${examplesOf('storybook', 'jsx')[0]}`,
  });

  const { verdicts, output } = await runLeyland(root, ['run', '--component'], { env: STORYBOOK_ENV });

  expect(Object.values(verdicts), output).toEqual(Array(4).fill('passed'));
});
