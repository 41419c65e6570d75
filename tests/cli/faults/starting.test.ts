import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../free-port.ts';
import { COMPONENT_PROJECT, createProject, E2E_PROJECT, type Files, runLeyland } from '../run-leyland.ts';

const PAGE_PROJECT = { ...E2E_PROJECT, 'cypress/e2e/a.cy.js': `it('passes', () => {});` };

describe('a run that cannot start', () => {
  it('names a taken port', async () => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await once(taken, 'listening');
    const { port } = taken.address() as AddressInfo;

    const run = await runLeyland(PAGE_PROJECT, ['run', '--port', String(port)]);

    expect([run.exitCode, run.stderr]).toEqual([
      1,
      expect.stringContaining(`Port ${port} is already in use`),
    ]);
  });

  it('names a baseUrl where nothing answers', async () => {
    const baseUrl = `http://127.0.0.1:${await freePort()}`;

    const run = await runLeyland(PAGE_PROJECT, ['run', '--config', `baseUrl=${baseUrl}`]);

    expect([run.exitCode, run.stderr]).toEqual([1, expect.stringContaining(`\`baseUrl\` ${baseUrl}`)]);
  });

  it.each<[string, Files, string[], string]>([
    ['a browser that does not start', PAGE_PROJECT, ['--browser', process.execPath], 'did not start'],
    [
      'a Vite config that throws',
      { ...COMPONENT_PROJECT, 'a.cy.js': '', 'vite.config.js': `throw new Error('no such theme');` },
      [],
      'Vite could not start: no such theme',
    ],
    [
      'a setupNodeEvents that never ends',
      {
        'leyland.config.js': `module.exports = { hangTimeout: 20, e2e: {
          setupNodeEvents: () => new Promise(() => setInterval(() => {}, 1000)),
        } };`,
      },
      [],
      'It did not finish within 200ms.',
    ],
    [
      'a config in an endless loop',
      { 'leyland.config.mjs': 'await null; for (;;);' },
      ['--config', 'hangTimeout=500'],
      'blocked Node',
    ],
    [
      "a bundler's plugin in an endless loop",
      {
        ...COMPONENT_PROJECT,
        'a.cy.js': '',
        'vite.config.js': `export default { plugins: [{ name: 'loops', config() { for (;;); } }] };`,
      },
      ['--config', 'hangTimeout=700'],
      'blocked Node',
    ],
    [
      'the mistyped key that hides the specs',
      { 'leyland.config.js': `module.exports = { e2e: { specPatern: '*.js' } };` },
      [],
      'Did you mean `specPattern`?',
    ],
    [
      'the mistyped key that hides the support file',
      { 'cypress.config.js': `module.exports = { e2e: { suportFile: false } };` },
      [],
      'Did you mean `supportFile`?',
    ],
    [
      'a file in the place of the output folder',
      { ...PAGE_PROJECT, '.leyland': '' },
      [],
      'Cannot write results to',
    ],
  ])('names %s', async (_name, files, flags, message) => {
    const run = await runLeyland(files, ['run', ...flags]);

    expect([run.exitCode, run.stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  it.runIf(existsSync('/dev/full'))('names a full disk', async () => {
    const root = createProject(PAGE_PROJECT);
    mkdirSync(join(root, '.leyland'));
    symlinkSync('/dev/full', join(root, '.leyland/.gitignore'));

    const run = await runLeyland(root, ['run']);

    expect([run.exitCode, run.stderr]).toEqual([
      1,
      expect.stringMatching(/Cannot write results.*no space left/),
    ]);
  });

  it("does not leave the last run's results looking like its own", async () => {
    const stale = ['.leyland/results.json', '.leyland/junit.xml', '.leyland/report/index.html'];
    const files = Object.fromEntries(stale.map((file) => [file, '{ "specs": [] }']));

    const run = await runLeyland({ ...files, 'cypress.config.js': `throw new Error('no');` }, ['run']);

    expect(stale.filter((file) => existsSync(join(run.root, file)))).toEqual([]);
    expect(run.exitCode).toBe(1);
  });
});

it('a run whose output folder goes bad prints its results, and fails', async () => {
  const run = await runLeyland(
    {
      'cypress.config.js': `const fs = require('fs');
        module.exports = { e2e: { supportFile: false, setupNodeEvents: (on) => on('after:spec', () => {
          fs.rmSync('.leyland', { recursive: true });
          fs.writeFileSync('.leyland', '');
        }) } };`,
      'cypress/e2e/a.cy.js': `it('passes', () => {});`,
    },
    ['run'],
  );

  expect(run.stdout).toMatch(/Tests +1 passing/);
  expect(run.stderr).toMatch(/Cannot write .*\.leyland/);
  expect(run.stderr).not.toContain('node:');
  expect(run.exitCode).toBe(1);
});
