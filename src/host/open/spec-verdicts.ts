import type { ListedSpec, LiveTest, SpecRun } from '../../protocol/runner-state.ts';

const sameTitles = (a: string[], b: string[]): boolean => JSON.stringify(a) === JSON.stringify(b);

const needsAnotherTry = ({ state }: LiveTest): boolean => state === 'failed' || state === 'skipped';

/** What is known of a spec after a run, which may have left some of its tests out. */
export function afterRun(listed: ListedSpec, { tests, plan, phase, error }: SpecRun): ListedSpec {
  if (error) return { ...listed, state: 'failed', failedTests: [] };
  const isWhole = !tests && phase === 'ended';
  const isSettled = (titles: string[]): boolean =>
    isWhole || plan.some((test) => test.state !== 'queued' && sameTitles(test.titlePath, titles));
  const failedTests = [
    ...listed.failedTests.filter((titles) => !isSettled(titles)),
    ...plan.filter(needsAnotherTry).map(({ titlePath }) => titlePath),
  ];
  if (failedTests.length > 0) return { ...listed, state: 'failed', failedTests };
  // A few tests that pass say nothing about the others, unless they were the only ones to fail.
  return {
    ...listed,
    failedTests,
    state: isWhole || listed.failedTests.length > 0 ? 'passed' : listed.state,
  };
}

/** A value for `--grep` that matches these tests and no other. */
export function grepFor(tests: string[][]): string {
  const escape = (text: string): string =>
    text.replace(/[^\w ]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `/^(?:${tests.map((titles) => escape(titles.join(' '))).join('|')})$/`;
}
