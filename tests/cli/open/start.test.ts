import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../src/host/browser/find-browser.ts';
import { createProject, E2E_PROJECT, type Files, type Run, runLeyland } from '../run-leyland.ts';

const NO_DISPLAY = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined };

test.skipIf(process.platform !== 'linux')('says so when there is no display', async () => {
  const { exitCode, stderr } = await runLeyland(E2E_PROJECT, ['open'], { env: NO_DISPLAY });
  expect(stderr).toContain('there is no display');
  expect(exitCode).toBe(1);
});

test.each([
  [
    'a config that does not load',
    { 'cypress.config.js': `throw new Error('half typed');` },
    [],
    'half typed',
  ],
  ['a --spec that matches nothing', E2E_PROJECT, ['--spec', 'none.cy.js'], 'no spec files were found'],
])('does not start with %s', async (_name, project, args, message) => {
  const { exitCode, stderr } = await runLeyland(project, ['open', ...args], { env: NO_DISPLAY });
  expect(stderr).toContain(message);
  expect(exitCode).toBe(1);
});

const hasXvfb = !spawnSync('Xvfb', ['-help']).error;
const headed = await findBrowser({ headed: true, cwd: '.', warn: () => {} }).catch(() => undefined);

// Chrome itself no longer loads an extension from the command line.
describe.skipIf(!hasXvfb || headed?.name !== 'chromium')('in a browser with a window', () => {
  const PROJECT: Files = {
    'cypress.config.js': `module.exports = {
      e2e: {
        supportFile: false,
        setupNodeEvents(on) {
          on('task', { print: (text) => console.log(text) ?? null });
          on('before:browser:launch', (_browser, options) => ({ ...options, extensions: [__dirname + '/extension'] }));
        },
      },
    };`,
    'extension/manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'Visits',
      version: '1',
      permissions: ['storage'],
      content_scripts: [{ matches: ['http://localhost/page.html'], js: ['count.js'], all_frames: true }],
    }),
    'extension/count.js': `chrome.storage.local.get({ visits: 0 }).then(async ({ visits }) => {
      await chrome.storage.local.set({ visits: visits + 1 });
      document.body.dataset.visits = visits + 1;
    });`,
    'page.html': `<!doctype html><h1>Pines</h1><p style="height: 2000px; background: linear-gradient(teal, gold)">Tall trees
      <input value="text"> <button>Plant</button></p>`,
    'cypress/e2e/extension.cy.js': `it('counts', () => {
      cy.visit('page.html');
      cy.get('body[data-visits]', { timeout: 20000 }).then(($body) => cy.task('print', 'visit ' + $body.data('visits')));
    });`,
    'cypress/e2e/shot.cy.js': `it('shoots', () => { cy.visit('page.html'); cy.screenshot('page', { capture: 'viewport', overwrite: true }); });`,
  };

  async function startDisplay(): Promise<string> {
    const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp']);
    onTestFinished(() => void xvfb.kill());
    const [number] = await once(xvfb.stdout, 'data');
    return `:${String(number).trim()}`;
  }

  /** Resolves once the specs have run, with a function that ends the runner. */
  function open(root: string, spec: string, env: NodeJS.ProcessEnv): Promise<() => Promise<Run>> {
    return new Promise((resolve, reject) => {
      const onStart = (command: ChildProcess): void => {
        onTestFinished(() => void command.kill());
        command.stdout!.on(
          'data',
          (text: string) => /[✓✗]/.test(text) && resolve(() => (command.kill('SIGINT'), run)),
        );
      };
      const run = runLeyland(root, ['open', '--spec', `cypress/e2e/${spec}`], { env, onStart });
      void run.then(({ output }) => reject(new Error(output)));
    });
  }

  test('keeps the profile and its extensions, and gives a second runner another', async () => {
    const root = createProject(PROJECT);
    const env = { DISPLAY: await startDisplay(), LEYLAND_PROFILES: join(root, '../profiles') };
    const endFirst = await open(root, 'extension.cy.js', env);
    const second = await (await open(root, 'extension.cy.js', env))();
    expect(second.output).toMatch(/Another `leyland open` is using the browser's profile[^]*visit 1/);
    expect((await endFirst()).output).toContain('visit 1');
    expect((await (await open(root, 'extension.cy.js', env))()).output).toContain('visit 2');
  });

  test('takes the screenshots of a headless run', async () => {
    const root = createProject({ ...PROJECT, ...E2E_PROJECT });
    const shot = (): Buffer => readFileSync(join(root, 'cypress/screenshots/shot.cy.js/page.png'));
    await runLeyland(root, ['run', '--spec', 'cypress/e2e/shot.cy.js']);
    const headless = shot();
    const end = await open(root, 'shot.cy.js', {
      DISPLAY: await startDisplay(),
      LEYLAND_PROFILES: join(root, '../profiles'),
    });
    expect((await end()).output).toContain('1 passed');
    expect(shot().equals(headless)).toBe(true);
  });
});
