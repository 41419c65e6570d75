import type { TestResult } from '../../../protocol/results.ts';
import { version } from '../../../../package.json';
import type { RunResult, RunStart, SpecResult } from '../../results/run-result.ts';
import { durationOf, isFlaky, type Totals, totalsOf } from '../../results/totals.ts';
import { colors, formatDuration, inert, inertLine, plural } from './text.ts';

const PASS = colors.green('✓');
const FAIL = colors.red('✗');

export function formatHeader({ testingType, browser, specs, workers }: RunStart): string {
  const facts = [
    plural(specs.length, `${testingType} spec`),
    `${browser.displayName} ${browser.majorVersion}${browser.isHeadless ? ' (headless)' : ''}`,
    plural(workers, 'worker'),
  ];
  return `${colors.bold(colors.green('Leyland'))} ${colors.dim(version)}  ${facts.join(colors.dim(' · '))}`;
}

export function formatTotals({ passed, failed, pending, skipped, flaky }: Totals): string {
  const parts = [
    passed > 0 && colors.green(`${passed} passing`),
    failed > 0 && colors.red(`${failed} failing`),
    flaky > 0 && colors.yellow(`${flaky} flaky`),
    pending > 0 && colors.cyan(`${pending} pending`),
    skipped > 0 && colors.yellow(`${skipped} skipped`),
  ];
  return parts.filter(Boolean).join(colors.dim(', ')) || colors.dim('no tests');
}

export function formatSpecLine(result: SpecResult): string {
  const totals = totalsOf([result]);
  const name = colors.bold(inertLine(result.spec.relative));
  return `${totals.failed > 0 ? FAIL : PASS} ${name}  ${formatTotals(totals)}  ${colors.dim(formatDuration(result.duration))}`;
}

function formatTest(test: TestResult, slowThreshold: number): string {
  const title = inertLine(test.titlePath.at(-1) ?? '');
  if (test.state === 'failed') return `${FAIL} ${colors.red(title)}`;
  if (test.state === 'pending') return colors.cyan(`- ${title}`);
  if (test.state === 'skipped') return colors.yellow(`- ${title} (skipped)`);
  const duration = durationOf(test);
  const notes = [
    isFlaky(test) && ` (flaky: passed on attempt ${test.attempts.length})`,
    duration > slowThreshold && ` (${formatDuration(duration)})`,
  ];
  const note = notes.filter(Boolean).join('');
  return `${PASS} ${colors.dim(title)}${note && colors.yellow(note)}`;
}

/** The tests under their suites' titles. */
export function formatTestTree(tests: TestResult[], slowThreshold: number): string[] {
  const rows: string[] = [];
  let openSuites: string[] = [];
  for (const test of tests) {
    const suites = test.titlePath.slice(0, -1);
    const firstNew = suites.findIndex((title, depth) => title !== openSuites[depth]);
    for (let depth = firstNew; depth !== -1 && depth < suites.length; depth++) {
      rows.push('  '.repeat(depth + 1) + inertLine(suites[depth]!));
    }
    openSuites = suites;
    rows.push('  '.repeat(suites.length + 1) + formatTest(test, slowThreshold));
  }
  return rows;
}

function failedTitles({ spec, tests, error }: SpecResult): string[] {
  const titles = tests.filter((test) => test.state === 'failed').map((test) => test.titlePath.join(' › '));
  if (error) titles.push(error.message.split('\n')[0]!);
  return titles.map((title) => `${FAIL} ${colors.dim(`${inertLine(spec.relative)} ›`)} ${inertLine(title)}`);
}

export function formatSummary({ specs, duration, interruption }: RunResult): string {
  const failures = specs.flatMap(failedTitles);
  const failedSpecs = specs.filter((spec) => totalsOf([spec]).failed > 0).length;
  const specCounts = [
    colors.green(`${specs.length - failedSpecs} passed`),
    ...(failedSpecs > 0 ? [colors.red(`${failedSpecs} failed`)] : []),
  ];
  return [
    ...(failures.length > 0 ? [...failures, ''] : []),
    `${colors.dim('Specs')}  ${specCounts.join(colors.dim(', '))}`,
    `${colors.dim('Tests')}  ${formatTotals(totalsOf(specs))}`,
    `${colors.dim('Time ')}  ${formatDuration(duration)}`,
    ...(interruption ? ['', colors.red(`The run did not finish: ${inert(interruption)}`)] : []),
  ].join('\n');
}
