import Mocha from 'mocha';
import type { TestError, TestResult } from '../../../protocol/results.ts';
import { errorText } from '../../errors/error-text.ts';
import type { SpecResult } from '../../results/run-result.ts';
import { durationOf, errorOf } from '../../results/totals.ts';

/** A suite with its tests and inner suites, in the order in which they ran. */
export interface SuiteNode {
  suite: Mocha.Suite;
  children: (SuiteNode | { test: Mocha.Test; result: TestResult })[];
}

export function toMochaError(error: TestError): Error {
  const { name, message, diff, codeFrame } = error;
  const fields = { name, stack: errorText(error), codeFrame, ...(diff && { ...diff, showDiff: true }) };
  return Object.assign(new Error(message), fields);
}

function toMochaTest(result: TestResult): Mocha.Test {
  const { titlePath, state, body, attempts, reporterContext } = result;
  const [ownTitle, hook, error] = [titlePath.at(-1)!, attempts.at(-1)?.failedHook, errorOf(result)];
  const title = hook ? `"${hook}" hook for "${ownTitle}"` : ownTitle;
  const test = new Mocha.Test(title, state === 'pending' ? undefined : () => {});
  return Object.assign(test, {
    body,
    _currentRetry: Math.max(0, attempts.length - 1),
    ...(state !== 'skipped' && { state, duration: durationOf(result) }),
    ...(error && { err: toMochaError(error) }),
    ...(reporterContext !== undefined && { context: reporterContext }),
  });
}

/** A spec that could not run shows as a failed test, or a report of it would look clean. */
function errorAsTest({ spec, error, startedAt }: SpecResult): TestResult[] {
  if (!error) return [];
  const attempts = [{ state: 'failed' as const, startedAt, duration: 0, error }];
  return [
    {
      id: 'error',
      titlePath: [`${spec.relative} did not run to its end`],
      body: '',
      state: 'failed',
      attempts,
    },
  ];
}

/** Rebuilds Mocha's suites from the tests' titles. */
export function toMochaTree(specResult: SpecResult, slowThreshold: number): SuiteNode {
  const suite = Object.assign(new Mocha.Suite('', new Mocha.Context()), {
    root: true,
    file: specResult.spec.relative,
  });
  const root: SuiteNode = { suite: suite.slow(slowThreshold), children: [] };

  for (const result of [...specResult.tests, ...errorAsTest(specResult)]) {
    let node = root;
    for (const title of result.titlePath.slice(0, -1)) {
      const last = node.children.at(-1);
      const isOpen = last && 'suite' in last && last.suite.title === title;
      const child = isOpen ? last : { suite: Mocha.Suite.create(node.suite, title), children: [] };
      if (!isOpen) node.children.push(child);
      node = child;
    }
    const test = toMochaTest(result);
    node.suite.addTest(test);
    node.children.push({ test, result });
  }
  return root;
}
