import { afterEach, expect, test, vi } from 'vitest';
import { annotationsOf } from '../../src/host/reporters/github-annotations.ts';
import { inert } from '../../src/host/reporters/terminal/text.ts';
import type { SpecResult } from '../../src/host/results/run-result.ts';

afterEach(() => void vi.unstubAllEnvs());

const error = {
  name: 'Error',
  message: '100%\r\nwrong',
  codeFrame: { file: 'src/a,b.js', line: 3, column: 7 },
};
const annotate = (tests: object[]) =>
  annotationsOf({ spec: { relative: 'a.cy.js' }, tests } as SpecResult, '/repo/apps/shop', '/repo');

test('a failure is one escaped line, at its place in the checkout', () => {
  expect(annotate([{ titlePath: ['cart', 'a::b, c\nd'], state: 'failed', attempts: [{ error }] }])).toEqual([
    '::error file=apps/shop/src/a%2Cb.js,line=3,col=7,title=cart › a%3A%3Ab%2C c%0Ad::Error: 100%25%0Awrong\n',
  ]);
});

test('a flaky test is a warning, and a passing one is nothing', () => {
  const lines = annotate([
    { titlePath: ['wobbles'], state: 'passed', attempts: [{ error }, {}] },
    { titlePath: ['holds'], state: 'passed', attempts: [{}] },
  ]);
  expect(lines).toEqual([expect.stringMatching(/^::warning .*title=Flaky%3A wobbles::/)]);
});

test("a test's own text cannot be a workflow command", () => {
  vi.stubEnv('GITHUB_ACTIONS', 'true');
  expect(inert('::stop-commands::a\n  ::error::b ##[error]c')).not.toMatch(/^\s*::|##\[/m);
  expect(inert('p::before')).toBe('p::before');
});
