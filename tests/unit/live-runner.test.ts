import { describe, expect, test } from 'vitest';
import { affects, needsRestart } from '../../src/host/open/change-rules.ts';
import { afterRun, grepFor } from '../../src/host/open/spec-verdicts.ts';
import { describeSpecs } from '../../src/host/specs/spec-file.ts';
import type { ListedSpec, LiveTest, SpecRun } from '../../src/protocol/runner-state.ts';
import { titleFilter } from '../../src/protocol/title-filter.ts';

const config = {
  projectRoot: '/app',
  configFile: '/app/test/settings.js',
  indexHtmlFile: 'cypress/support/component-index.html',
  fixturesFolder: '/app/cypress/fixtures',
};

test.each([
  ['/app/test/settings.js', true],
  ['/app/test/tasks.js', true],
  ['/app/vite.config.ts', true],
  ['/app/.env.local', true],
  ['/app/src/tsconfig.app.json', true],
  ['/app/cypress/support/component-index.html', true],
  ['/app/src/app.config.ts', false],
  ['/app/src/button.jsx', false],
])('a change to %s restarts: %s', (file, expected) => {
  expect(needsRestart(file, config, new Set(['/app/test/tasks.js']))).toBe(expected);
});

test.each([
  ['/app/src/a.cy.js', true, true],
  ['/app/src/button.jsx', true, true],
  ['/app/cypress/fixtures/user.json', true, true],
  ['/app/src/_colors.scss', true, true],
  ['/app/src/other.jsx', false, true],
  ['/app/src/b.cy.js', false, false],
  ['/app/server.log', false, false],
])('a change to %s reruns: %s, and with unknown imports: %s', (file, known, unknown) => {
  const specs = describeSpecs(['/app/src/a.cy.js', '/app/src/b.cy.js'], '/app', 'component');
  const files = new Set(['/app/src/button.jsx']);
  expect(affects(file, { spec: specs[0]!, files }, config, specs)).toBe(known);
  expect(affects(file, { spec: specs[0]!, files: undefined }, config, specs)).toBe(unknown);
});

test('chosen tests are matched by their whole titles, whatever those hold', () => {
  const matches = titleFilter(grepFor([['Cart (a|b)', 'costs $5.00\n/each 🌲'], ['adds']]));
  expect(['Cart (a|b) costs $5.00\n/each 🌲', 'adds'].map(matches)).toEqual([true, true]);
  expect(['Cart a costs $5.00\n/each 🌲', 'adds two', 'Cart adds'].map(matches)).toEqual([
    false,
    false,
    false,
  ]);
});

describe("a spec's verdict", () => {
  const unknown: ListedSpec = { spec: 'a.cy.js', failedTests: [] };
  const failing: ListedSpec = { spec: 'a.cy.js', state: 'failed', failedTests: [['one'], ['two']] };
  const runOf = (states: Record<string, LiveTest['state']>, more: Partial<SpecRun> = {}): SpecRun => ({
    spec: 'a.cy.js',
    phase: 'ended',
    warnings: [],
    plan: Object.entries(states).map(([title, state]) => ({
      id: title,
      titlePath: [title],
      state,
      attempts: [],
    })),
    ...more,
  });

  test('counts the tests that a failure kept from running among those to run again', () => {
    expect(afterRun(unknown, runOf({ one: 'failed', two: 'skipped', three: 'pending' }))).toEqual(failing);
  });

  test('stays failed until each failed test has passed', () => {
    const halfway = afterRun(failing, runOf({ one: 'passed' }, { tests: [['one']] }));
    expect(halfway).toEqual({ ...failing, failedTests: [['two']] });
    expect(afterRun(halfway, runOf({ two: 'passed' }, { tests: [['two']] })).state).toBe('passed');
  });

  test('is not given by one passing test, nor by a run that was stopped', () => {
    expect(afterRun(unknown, runOf({ one: 'passed' }, { tests: [['one']] })).state).toBeUndefined();
    expect(afterRun(failing, runOf({ one: 'queued', two: 'queued' }, { phase: 'stopped' }))).toEqual(failing);
  });
});
