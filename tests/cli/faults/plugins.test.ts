import { describe, expect, it } from 'vitest';
import { errorsOf, failuresOf } from './errors-of.ts';
import { runLeyland } from '../run-leyland.ts';

const CONFIG = `module.exports = { screenshotOnRunFailure: false, e2e: { supportFile: false, setupNodeEvents(on) {
  on('task', {
    throws() { throw new Error('no database'); },
    neverReturns: () => new Promise(() => {}),
    exits: () => process.exit(0),
    exitsAndCatches() { try { process.exit(0); } catch {} return null; },
    exitsFromTimer: () => new Promise(() => setTimeout(() => process.exit(0))),
    loops() { for (;;); },
    returnsCircle() { const circle = {}; return (circle.self = circle); },
    returnsNested: (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth)),
    exitsLater: () => (setTimeout(() => process.exit(0), 50), null),
    throwsLater: () => (setTimeout(() => { throw new Error('lost connection'); }, 50), null),
    async loopsLater() { await null; for (;;); },
    crashes: () => process.kill(process.pid, 'SIGKILL'),
    isInMainProcess: () => !process.send,
  });
} } };`;

describe('a task that misbehaves while its test waits', () => {
  it('fails that test alone', async () => {
    const run = await runLeyland(
      {
        'cypress.config.js': CONFIG,
        'cypress/e2e/a.cy.js': `
          for (const name of ['throws', 'exits', 'exitsAndCatches', 'exitsFromTimer', 'returnsCircle'])
            it(name, () => { cy.task(name); });
          for (const name of ['neverReturns', 'loops']) it(name, () => { cy.task(name, null, { timeout: 200 }); });
          it('nests too deeply', () => { cy.task('returnsNested', 100000); });
          it('nests up to the limit', () => { cy.task('returnsNested', 1000).should('have.length', 1); });`,
      },
      ['run'],
    );

    expect(failuresOf(run), run.output).toEqual({
      throws: expect.stringContaining('no database'),
      exits: expect.stringContaining('It called `process.exit(0)`'),
      exitsAndCatches: expect.stringContaining('It called `process.exit(0)`'),
      exitsFromTimer: expect.stringContaining('It called `process.exit(0)`'),
      returnsCircle: expect.stringContaining('circular'),
      neverReturns: expect.stringMatching(/timed out|did not finish/),
      loops: expect.stringMatching(/timed out|endless loop/),
      'nests too deeply': expect.stringContaining('nested over 1000 levels'),
    });
    expect(run.verdicts['nests up to the limit']).toBe('passed');
    expect(run.exitCode).toBe(8);
  });
});

describe('a task that takes the process down', () => {
  it.each([
    ['exitsLater', 'called `process.exit(0)` before the run had finished'],
    ['throwsLater', 'lost connection'],
    ['loopsLater', 'blocked Node'],
    ['crashes', 'it was killed or it crashed'],
  ])('%s ends the run, which keeps its results', async (task, reason) => {
    const run = await runLeyland(
      {
        'cypress.config.js': CONFIG,
        'cypress/e2e/a.cy.js': `it('came first', () => {});`,
        'cypress/e2e/b.cy.js': `it('calls', () => {
          Cypress.on('fail', () => {});
          cy.task('${task}', null, { timeout: ${task === 'loopsLater' ? 200 : 60_000} }).wait(60000);
        });`,
      },
      ['run', '--config', `hangTimeout=${task === 'loopsLater' ? 4000 : 60_000}`],
    );

    expect(run.verdicts['came first'], run.output).toBe('passed');
    expect(errorsOf(run)).toEqual({ 'a.cy.js': undefined, 'b.cy.js': expect.stringContaining(reason) });
    expect(run.results!.interruption).toContain(reason);
    expect(run.output).not.toContain('debugger');
    expect(run.exitCode).not.toBe(0);
  });

  it("ends the run when it is another worker's process", async () => {
    const spec = `it('calls', () => {
      cy.task('isInMainProcess').then((isMain) => isMain || cy.task('crashes')).wait(60000);
    });`;
    const run = await runLeyland(
      { 'cypress.config.js': CONFIG, 'cypress/e2e/a.cy.js': spec, 'cypress/e2e/b.cy.js': spec },
      ['run', '--workers', '2'],
    );

    expect(run.results!.interruption, run.output).toContain("The process of a worker's plugins exited");
    expect(run.exitCode).toBeGreaterThan(0);
  });
});
