import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMPONENT_PROJECT, createProject, type Run, runLeyland } from './run-leyland.ts';

const errorsOf = (run: Run) =>
  Object.fromEntries(run.results!.specs.map(({ spec, error }) => [spec.baseName, error?.message]));

const WITH_TASK = `export default {
  screenshotOnRunFailure: false,
  component: {
    devServer: { bundler: 'vite' },
    setupNodeEvents: (on) => on('task', { say: (text) => (console.log(text), null) }),
  },
};`;

describe('a spec that breaks its page', () => {
  it('fails by name, and the others run', async () => {
    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'a-crash.cy.js': `it('before the crash', () => {});
          it('crashes', () => { cy.then(() => Cypress.automation('remote:debugger:protocol', { command: 'Page.crash' })); });`,
        'b-exit.cy.js': `it('ends the browser', () => {
          cy.then(() => Cypress.automation('remote:debugger:protocol', { command: 'Browser.crash' }));
        });`,
        'c-leave.cy.js': `it('leaves', () => { top.location.href = 'about:blank'; cy.wait(30000); });`,
        'd-sound.cy.js': `it('is sound', () => {});`,
      },
      ['run', '--component', '--workers', '1'],
    );

    expect(errorsOf(run)).toEqual({
      'a-crash.cy.js': expect.stringContaining('The browser tab crashed'),
      'b-exit.cy.js': expect.stringContaining('The browser exited'),
      'c-leave.cy.js': expect.stringContaining('navigated it away'),
      'd-sound.cy.js': undefined,
    });
    expect(run.verdicts).toMatchObject({
      'before the crash': 'passed',
      crashes: 'skipped',
      'is sound': 'passed',
    });
    expect(run.exitCode).toBe(3);
  });

  it('is ended after hangTimeout, unless it only waits', async () => {
    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'a-loop.cy.js': `it('loops', () => { cy.wait(50).then(() => { for (;;); }); });`,
        'b-await.cy.js': `await new Promise(() => {});`,
        'c-wait.cy.js': `it('waits', () => { cy.wait(9500); });`,
      },
      ['run', '--component', '--workers', '3', '--config', 'hangTimeout=8000'],
    );

    expect(errorsOf(run)).toEqual({
      'a-loop.cy.js': expect.stringContaining('no sign of life for 8000ms'),
      'b-await.cy.js': expect.stringContaining('did not finish loading'),
      'c-wait.cy.js': undefined,
    });
    expect(run.exitCode).toBe(2);
  });
});

describe.skipIf(process.platform === 'win32')('a run that is stopped', () => {
  /** A bare Linux image has no `ps`. */
  function commandLines() {
    if (process.platform !== 'linux')
      return execFileSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' });
    const ids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return ids.map((id) => readFileSync(`/proc/${id}/cmdline`, 'utf8')).join('\n');
  }

  async function stopWith(signal: NodeJS.Signals) {
    const root = createProject({
      ...COMPONENT_PROJECT,
      'cypress.config.js': WITH_TASK,
      'a.cy.js': `it('first', () => {});
        it('second', () => { cy.task('say', 'stop me'); cy.wait(60000); });`,
    });
    const temporary = join(root, '../tmp');
    mkdirSync(temporary);
    const run = await runLeyland(root, ['run', '--component'], {
      env: { TMPDIR: temporary },
      onStart: (command) =>
        command.stdout!.on('data', (text) => text.includes('stop me') && command.kill(signal)),
    });
    await vi.waitFor(() => {
      expect(readdirSync(temporary).filter((name) => name.startsWith('leyland-profile'))).toEqual([]);
      expect(commandLines()).not.toContain(temporary);
    }, 20_000);
    return run;
  }

  it('keeps its results on SIGTERM, and leaves no browser or profile', async () => {
    const run = await stopWith('SIGTERM');
    expect(run.verdicts).toEqual({ first: 'passed', second: 'skipped' });
    expect(run.results!.interruption).toContain('SIGTERM');
    expect(run.exitCode).toBe(1);
  });

  it('leaves no browser or profile on SIGKILL', async () => {
    const run = await stopWith('SIGKILL');
    expect(run.results).toBeUndefined();
  });
});

describe('a run that cannot start', () => {
  const project = { ...COMPONENT_PROJECT, 'a.cy.js': `it('passes', () => {});` };

  it('names a taken port', async () => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await new Promise((resolve) => taken.once('listening', resolve));
    const { port } = taken.address() as { port: number };

    const run = await runLeyland(project, ['run', '--component', '--port', String(port)]);
    expect(run.stderr).toContain(`Port ${port} is already in use`);
    expect(run.exitCode).toBe(1);
  });

  it('names a browser that does not start', async () => {
    const run = await runLeyland(project, ['run', '--component', '--browser', process.execPath]);
    expect(run.stderr).toContain(`(${process.execPath}) did not start`);
    expect(run.exitCode).toBe(1);
  });

  it('names a Vite config that throws', async () => {
    const files = { ...project, 'vite.config.js': `throw new Error('no such theme');` };
    const run = await runLeyland(files, ['run', '--component']);
    expect(run.stderr).toContain('Vite could not start: no such theme');
    expect(run.exitCode).toBe(1);
  });
});
