import type { TestError, TestResult, TestState } from '../../protocol/results.ts';
import type { RunResult, SpecResult } from './run-result.ts';

export interface Totals extends Record<TestState, number> {
  tests: number;
  /** Passed, but only on a retry. */
  flaky: number;
}

export const isFlaky = (test: TestResult): boolean => test.state === 'passed' && test.attempts.length > 1;

export const errorOf = (test: TestResult): TestError | undefined => test.attempts.at(-1)?.error;

export const durationOf = (test: TestResult): number =>
  Math.round(test.attempts.reduce((sum, attempt) => sum + attempt.duration, 0));

/** A spec that could not load or was cut short counts as one failure. */
export function totalsOf(specs: Pick<SpecResult, 'tests' | 'error'>[]): Totals {
  const totals: Totals = { tests: 0, passed: 0, failed: 0, pending: 0, skipped: 0, flaky: 0 };
  for (const { tests, error } of specs) {
    if (error) totals.failed++;
    for (const test of tests) {
      totals.tests++;
      totals[test.state]++;
      if (isFlaky(test)) totals.flaky++;
    }
  }
  return totals;
}

export function exitCodeOf(result: RunResult, { posix }: { posix: boolean }): number {
  const failures = Math.max(totalsOf(result.specs).failed, result.interruption ? 1 : 0);
  return Math.min(failures, posix ? 1 : 255);
}
