import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, E2E_PROJECT, runLeyland } from './run-leyland.ts';

const MIXED_SPEC = `describe('cart', () => {
  it('adds', () => {});
  it('totals', () => { expect(1).to.equal(2); });
  it.skip('ships');
});`;

test('a failure shows its message, diff, source and last commands, in the terminal and in the files', async () => {
  const { stdout, exitCode, results, root } = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'a.cy.tsx': [
        `interface Removed { before: 'the browser sees it' }`,
        `describe('cart', () => {`,
        `  it('compares', () => {`,
        `    expect({ total: 1, tax: 0 }).to.deep.equal({ total: 2, tax: 0 });`,
        `  });`,
        `  it('finds', () => {`,
        `    cy.log('looking');`,
        `    cy.get('#gone', { timeout: 50 });`,
        `  });`,
        `  it('clears \\u001b[2J', () => {});`,
        `});`,
      ].join('\n'),
      'b.cy.js': 'it("never loads", () => {',
    },
    ['run', '--component'],
    { env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '' } },
  );
  expect(stdout).toContain('✗ a.cy.tsx  1 passing, 2 failing');
  expect(stdout).toMatch(/- +"total": 1\n +\+ +"total": 2/);
  expect(stdout).toContain('> 4 |     expect({ total: 1');
  expect(stdout).toContain(`>  8 |     cy.get('#gone'`);
  expect(stdout).toMatch(/Last commands\n +log +looking\n +✗ get +#gone/);
  expect(stdout).toContain('clears \\u001b[2J');
  expect(stdout).not.toContain('\u001b');
  expect(stdout).toContain('The spec could not run');
  expect(stdout.match(/^::.*?::/gm)).toEqual([
    expect.stringMatching(/^::error file=a.cy.tsx,line=4,col=\d+,title=cart › compares::$/),
    expect.stringMatching(/^::error file=a.cy.tsx,line=8,col=\d+,title=cart › finds::$/),
    expect.stringMatching(/^::error file=b.cy.js,/),
  ]);
  expect(results).toMatchObject({ version: 1, totals: { passed: 1, failed: 3 } });
  expect(readFileSync(join(root, '.leyland/junit.xml'), 'utf8')).toContain(
    'tests="4" failures="2" errors="1"',
  );
  expect(exitCode).toBe(3);
});

test("--quiet with a Mocha reporter leaves only that reporter's output", async () => {
  const files = { ...E2E_PROJECT, 'cypress/e2e/a.cy.js': MIXED_SPEC };
  const { stdout, exitCode } = await runLeyland(files, [
    'run',
    '--quiet',
    '--reporter',
    'json',
    '--posix-exit-codes',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    stats: { suites: 1, tests: 3, passes: 1, pending: 1, failures: 1 },
    failures: [
      { fullTitle: 'cart totals', err: { name: 'AssertionError', message: 'expected 1 to equal 2' } },
    ],
  });
  expect(exitCode).toBe(1);
});

test('--reporter junit takes its options', async () => {
  const files = { ...E2E_PROJECT, 'cypress/e2e/a.cy.js': MIXED_SPEC };
  const { root } = await runLeyland(files, [
    'run',
    '-r',
    'junit',
    '-o',
    'mochaFile=out/a.xml,testsuitesTitle=Shop',
  ]);
  const xml = readFileSync(join(root, 'out/a.xml'), 'utf8');
  expect(xml).toMatch(/<testsuites name="Shop".* tests="3" failures="1"/);
  expect(xml).toContain('<testcase name="cart totals"');
});

test("cypress-multi-reporters drives Mocha's spec, mochawesome and a reporter of the project's", async () => {
  const root = createProject({
    'cypress.config.js': `module.exports = {
      screenshotOnRunFailure: false,
      reporter: 'cypress-multi-reporters',
      reporterOptions: {
        reporterEnabled: 'spec, mochawesome, own-reporter.js',
        mochawesomeReporterOptions: { html: false, quiet: true, consoleReporter: 'none' },
      },
      e2e: { supportFile: 'support.js' },
    };`,
    'support.js': `import addContext from 'mochawesome/addContext';
      Cypress.on('test:after:run', (test) => addContext({ test }, 'about ' + test.title));`,
    'own-reporter.js': `module.exports = function (runner) {
      runner.on('fail', (test, error) => console.log('OWN', test.fullTitle(), error.message));
    };`,
    'cypress/e2e/a.cy.js': MIXED_SPEC,
  });
  await useToolchain('node-plugins', root);
  const { stdout } = await runLeyland(root, ['run']);
  expect(stdout).toContain('1) totals');
  expect(stdout).toContain('OWN cart totals expected 1 to equal 2');
  const report = JSON.parse(readFileSync(join(root, 'mochawesome-report/mochawesome.json'), 'utf8'));
  expect(report.stats).toMatchObject({ passes: 1, failures: 1, pending: 1 });
  expect(report.results[0].file).toBe('cypress/e2e/a.cy.js');
  expect(report.results[0].suites[0].tests[0]).toMatchObject({
    title: 'adds',
    pass: true,
    context: '"about adds"',
  });
});
