import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../src/host/browser/find-browser.ts';
import { COMPONENT_PROJECT, createProject, runLeyland } from './run-leyland.ts';

const RUN = ['run', '--component'];

const TEXT_SPEC = {
  ...COMPONENT_PROJECT,
  'a.cy.js': `it('draws text', () => {
    document.body.innerHTML = '<b>text</b>';
    cy.get('b').should('be.visible');
  });`,
};

describe('the browser', () => {
  it('takes userAgent, chromeWebSecurity and before:browser:launch', async () => {
    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'cypress.config.js': `export default { userAgent: 'Fig/1.0', chromeWebSecurity: false, component: {
          devServer: { bundler: 'vite' },
          setupNodeEvents: (on) => on('before:browser:launch', (browser, options) => {
            if (browser.family === 'chromium' && browser.majorVersion > 100) options.args.push('--js-flags=--expose-gc');
            options.env.TZ = 'Asia/Tokyo';
            return options;
          }),
        } };`,
        'a.cy.js': `it('has its settings', async () => {
          expect([navigator.userAgent, typeof gc, new Date().getTimezoneOffset()]).to.deep.equal(['Fig/1.0', 'function', -540]);
          await fetch('http://127.0.0.1:' + location.port + '/__leyland/');
        });`,
      },
      RUN,
    );
    expect(run.verdicts, run.output).toEqual({ 'has its settings': 'passed' });
  });

  it.runIf(process.platform === 'linux' && process.arch === 'x64')(
    'is the packaged one on a bare machine',
    async () => {
      const run = await runLeyland(TEXT_SPEC, RUN, { env: { PATH: '', LEYLAND_BROWSER: '' } });
      expect(run.verdicts, run.output).toEqual({ 'draws text': 'passed' });
      expect(run.results!.browser!.path).toMatch(/leyland.*chromium-\d+/);
    },
  );

  it.skipIf(process.platform === 'win32')(
    'may be one that is already running, which then stays',
    async () => {
      const root = createProject(TEXT_SPEC);
      const { path, env } = await findBrowser({ headed: false, cwd: root, warn() {} });
      const flags = [
        '--headless',
        '--no-sandbox',
        '--disable-background-networking',
        '--remote-debugging-port=0',
      ];
      const browser = spawn(path, [...flags, `--user-data-dir=${join(root, '../profile')}`], {
        env: { ...process.env, ...env },
        detached: true,
      });
      onTestFinished(() => void process.kill(-browser.pid!, 'SIGKILL'));
      const endpoint = await new Promise<string>((resolve) =>
        browser.stderr.on('data', (text) => {
          const address = /ws:\/\/([\d.:]+)/.exec(text)?.[1];
          if (address) resolve(`http://${address}`);
        }),
      );

      const run = await runLeyland(root, [...RUN, '--browser-endpoint', endpoint]);
      expect(run.verdicts, run.output).toEqual({ 'draws text': 'passed' });
      expect((await fetch(`${endpoint}/json/version`)).ok).toBe(true);
    },
  );

  it('cannot be one that Leyland does not know', async () => {
    const run = await runLeyland(TEXT_SPEC, [...RUN, '--browser', 'webkit']);
    expect(run.stderr).toContain('cannot run the browser "webkit"');
    expect(run.exitCode).toBe(1);
  });
});
