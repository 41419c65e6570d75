// LEYLAND_KILLS=50 runs the long check, and LEYLAND_FIRST_SEED says where its seeds start.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createProject, runLeyland } from '../run-leyland.ts';
import { processesWith } from './processes.ts';

const { LEYLAND_KILLS = '2', LEYLAND_FIRST_SEED = '1' } = process.env;
const SEEDS = Array.from({ length: Number(LEYLAND_KILLS) }, (_, index) => Number(LEYLAND_FIRST_SEED) + index);
const SPECS = ['a', 'b', 'c'];
const TESTS = ['passes', 'fails', 'passes again'];

const spec = (name: string): string => `describe('${name}', () => {
  beforeEach(() => cy.task('announce', Cypress.currentTest.titlePath.join(' > ')));
  it('passes', () => { cy.wait(30); });
  it('fails', () => { cy.get('dialog', { timeout: 30 }); });
  it('passes again', () => { cy.wait(30); });
});`;

const PROJECT = {
  'cypress.config.js': `module.exports = { screenshotOnRunFailure: false, e2e: {
    supportFile: false,
    setupNodeEvents: (on) => on('task', { announce: (title) => (console.log('Began ' + title), null) }),
  } };`,
  ...Object.fromEntries(SPECS.map((name) => [`cypress/e2e/${name}.cy.js`, spec(name)])),
};

/** So many milliseconds after so many tests have begun. After none, it counts from the browser's start. */
const MOMENT = fc.record({
  afterTests: fc.nat(SPECS.length * TESTS.length - 1),
  delay: fc.nat(250),
  workers: fc.constantFrom('1', '1', '2'),
});

test.skipIf(process.platform === 'win32').each(SEEDS)(
  'a browser killed at the moment of seed %i loses no result and gives no false pass',
  async (seed) => {
    const { afterTests, delay, workers } = fc.sample(MOMENT, { seed, numRuns: 1, unbiased: true })[0]!;
    const root = createProject(PROJECT);
    const temporary = join(root, '../tmp');
    mkdirSync(temporary);
    const findBrowser = () =>
      processesWith(`--user-data-dir=${temporary}`).find(
        ({ commandLine }) => !commandLine.includes('--type='),
      );
    let output = '';
    const begun = () => [...output.matchAll(/^Began (.*)/gm)].map(([, title]) => title!);
    let killing!: Promise<void>;

    const run = await runLeyland(root, ['run', '--workers', workers], {
      env: { TMPDIR: temporary },
      onStart(command) {
        command.stdout!.on('data', (text) => (output += text));
        const isDue = () => begun().length >= afterTests && findBrowser();
        killing = vi.waitUntil(isDue, { timeout: 90_000, interval: 10 }).then(async ({ pid }) => {
          await sleep(delay);
          if (findBrowser()?.pid === pid) process.kill(pid, 'SIGKILL');
        });
      },
    });
    await killing;

    const { specs, totals, interruption } = run.results ?? expect.unreachable(run.output);
    const cutShort = specs.filter(({ error }) => error);
    expect(
      specs.map((result) => result.spec.fileName),
      run.output,
    ).toEqual(SPECS);
    expect(cutShort.length).toBeLessThanOrEqual(Number(workers));
    for (const result of specs) {
      const [first, second, third] = TESTS.map((title) => `${result.spec.fileName} > ${title}`);
      const states = [first, second, third].map((title) => run.verdicts[title!]);
      if (!result.error) expect(states, run.output).toEqual(['passed', 'failed', 'passed']);
      expect(states[1]).not.toBe('passed');
      // A test that began proves that the one before it had a verdict.
      if (begun().includes(second!)) expect(states[0], run.output).toMatch(/passed|failed/);
      if (begun().includes(third!)) expect(states[1], run.output).toBe('failed');
      if (states[2] === 'passed') expect(begun()).toContain(third);
    }
    for (const { error } of cutShort) expect(error!.message).toMatch(/browser/);
    expect(interruption).toBeUndefined();
    expect(run.exitCode).toBe(totals.failed);
    await vi.waitFor(() => expect(processesWith(temporary)).toEqual([]), 20_000);
  },
);
