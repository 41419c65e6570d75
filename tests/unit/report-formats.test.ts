import { expect, test } from 'vitest';
import { codeFrame } from '../../src/host/errors/code-frame.ts';
import { combineReporters, inSpecOrder } from '../../src/host/reporters/combine-reporters.ts';
import { inertLine } from '../../src/host/reporters/terminal/text.ts';
import { junitXml } from '../../src/host/results/junit-xml.ts';
import { exitCodeOf } from '../../src/host/results/totals.ts';

test('a code frame points at the column, past tabs and CRLF', () => {
  expect(codeFrame('one\r\n\ttwo three\r\n', 2, 6)).toBe('  1 | one\n> 2 | \ttwo three\n    | \t    ^');
});

test('control characters cannot drive the terminal', () => {
  expect(inertLine('a\u001b[2J\rb\nc\u009b')).toBe('a\\u001b[2J\\u000db\\nc\\u009b');
});

test('titles and messages stay text in JUnit XML', () => {
  const error = { name: 'Error', message: '</failure>]]>\u0000', stack: '' };
  const tests = [{ titlePath: ['<b>', '"&"\n'], state: 'failed', attempts: [{ duration: 1500, error }] }];
  const xml = junitXml({
    duration: 0,
    specs: [{ spec: { relative: 'a.cy.js' }, startedAt: 0, duration: 0, tests }],
  });
  expect(xml).toContain(
    '<testcase name="&lt;b&gt; &#34;&amp;&#34;&#10;" classname="a.cy.js" file="a.cy.js" time="1.500">',
  );
  expect(xml).toContain('>Error: &lt;/failure&gt;]]&gt;\ufffd</failure>');
});

test('the exit code counts failures up to 255, and is never 0 for a run that broke off', () => {
  const tests = Array.from({ length: 256 }, () => ({ state: 'failed', attempts: [] }));
  expect(exitCodeOf({ specs: [{ tests }] }, { posix: false })).toBe(255);
  expect(exitCodeOf({ specs: [{ tests }] }, { posix: true })).toBe(1);
  expect(exitCodeOf({ specs: [{ tests: [], error: {} }] }, { posix: false })).toBe(1);
  expect(exitCodeOf({ specs: [], interruption: 'SIGINT' }, { posix: false })).toBe(1);
});

test('specs are reported in their own order, past one that never ended', async () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((absolute) => ({ absolute }));
  const reported: string[] = [];
  const reporter = inSpecOrder(
    combineReporters([{ onSpecEnd: async ({ spec }) => void reported.push(spec.absolute) }]),
  );
  reporter.onRunStart({ specs: [a, b, c, d] });
  await reporter.onSpecEnd({ spec: d });
  await reporter.onSpecEnd({ spec: b });
  expect(reported).toEqual([]);
  await reporter.onSpecEnd({ spec: a });
  expect(reported).toEqual(['a', 'b']);
  await reporter.onRunEnd({});
  expect(reported).toEqual(['a', 'b', 'd']);
});
