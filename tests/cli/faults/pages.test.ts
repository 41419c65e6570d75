import { describe, expect, it } from 'vitest';
import { COMPONENT_PROJECT, runLeyland } from '../run-leyland.ts';
import { errorsOf } from './errors-of.ts';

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
      'a-crash.cy.js': expect.stringMatching(/The browser tab crashed.*The test that was running: crashes$/s),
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
      'a-loop.cy.js': expect.stringMatching(/no sign of life for 8000ms.*The test that was running: loops$/s),
      'b-await.cy.js': expect.stringContaining('did not finish loading'),
      'c-wait.cy.js': undefined,
    });
    expect(run.exitCode).toBe(2);
  });
});
