import { formatShare, groupByCause } from '../../protocol/review.ts';
import type { TestError } from '../../protocol/results.ts';
import { formatDuration, plural } from '../reporters/terminal/text.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import { errorOf, isFlaky, totalsOf } from '../results/totals.ts';
import type { ShardLabel } from '../schedule/shard.ts';
import { markdownText } from './markdown-text.ts';

type SummarizedRun = RunResult & { shard?: ShardLabel };

/** Lets a bot find its earlier comment, too. */
const MARKER = '<!-- leyland-summary version 1 -->';

const MOST_ROWS = 25;
const NAMES_PER_CAUSE = 5;
/** A table's share of the 65,536 characters that GitHub takes in a comment. */
const LONGEST_TABLE = 15_000;

/** All of a run's own text goes in cells, where nothing can start a heading, a list or a block. */
function table(title: string, columns: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const lineOf = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  let length = 0;
  const lines = rows
    .slice(0, MOST_ROWS)
    .map(lineOf)
    .filter((line) => (length += line.length) <= LONGEST_TABLE);
  const rest = rows.length > lines.length ? [`… and ${rows.length - lines.length} more.`] : [];
  return [`### ${title}`, [lineOf(columns), lineOf(columns.map(() => '---')), ...lines].join('\n'), ...rest];
}

const titleOf = (titlePath: string[]): string => markdownText(titlePath.join(' › '));

const firstWordsOf = (error?: TestError): string =>
  markdownText(error?.message.trim().split('\n\n')[0] ?? '');

function failureRows({ spec, tests, error }: SpecResult): string[][] {
  const failed = tests.filter((test) => test.state === 'failed');
  return [
    ...(error ? [['The spec as a whole', markdownText(spec.relative), firstWordsOf(error)]] : []),
    ...failed.map((test) => [
      titleOf(test.titlePath),
      markdownText(spec.relative),
      firstWordsOf(errorOf(test)),
    ]),
  ];
}

function snapshotSections(specs: SpecResult[]): string[] {
  const snapshots = specs.flatMap((spec) => spec.snapshots ?? []);
  if (snapshots.length === 0) return [];
  const rows = groupByCause(snapshots.filter(({ status }) => status !== 'matched')).map(
    ({ cause, items }) => {
      const names = items.slice(0, NAMES_PER_CAUSE).map(({ name, changedRatio }) => {
        return markdownText(changedRatio ? `${name} (${formatShare(changedRatio)})` : name);
      });
      if (items.length > names.length) names.push(`and ${items.length - names.length} more`);
      return [markdownText(cause), String(items.length), names.join(', ')];
    },
  );
  const matched = snapshots.filter(({ status }) => status === 'matched').length;
  const advice = snapshots.some(({ approval }) => approval)
    ? " To review and approve the changes, download the run's `.leyland/report` folder, and run `npx leyland report <folder>` in the project."
    : '';
  return [
    ...table('Snapshots', ['Cause', 'Count', 'Snapshots'], rows),
    `${matched} of ${plural(snapshots.length, 'snapshot')} unchanged.${advice}`,
  ];
}

function heading({ specs, interruption, testingType, shard }: SummarizedRun): string {
  const totals = totalsOf(specs);
  const counts = (['failed', 'passed', 'flaky', 'pending', 'skipped'] as const).flatMap((state) =>
    totals[state] > 0 ? `${totals[state]} ${state}` : [],
  );
  const sign = totals.failed > 0 || interruption ? '❌' : '✅';
  const part = shard ? `, shard ${shard.index}/${shard.total}` : '';
  return `## ${sign} Leyland (${markdownText(testingType + part)}): ${counts.join(', ') || 'no tests'}`;
}

/** A run in a few tables, for a pull request. */
export function markdownSummary(result: SummarizedRun): string {
  const { specs, interruption, duration, unusedSnapshots = [] } = result;
  const flaky = specs.flatMap(({ spec, tests }) =>
    tests
      .filter(isFlaky)
      .map((test) => [titleOf(test.titlePath), markdownText(spec.relative), String(test.attempts.length)]),
  );
  const sections = [
    MARKER,
    heading(result),
    `${plural(specs.length, 'spec')} in ${formatDuration(duration)}.`,
    ...(interruption ? [`**The run ended early:** ${markdownText(interruption)}`] : []),
    ...snapshotSections(specs),
    ...table('Failed tests', ['Test', 'Spec', 'Error'], specs.flatMap(failureRows)),
    ...table('Flaky tests', ['Test', 'Spec', 'Attempts'], flaky),
    ...table(
      'Unused baselines',
      ['File'],
      unusedSnapshots.map((path) => [markdownText(path)]),
    ),
  ];
  return `${sections.join('\n\n')}\n`;
}
