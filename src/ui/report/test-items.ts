import type { ReportSpec, ReportTest } from '../../protocol/report.ts';
import type { TestState } from '../../protocol/results.ts';
import { matcherFor } from '../parts/search-field.tsx';
import type { TestRoute } from './route.ts';

export type Verdict = TestState | 'flaky';
export type Filter = Verdict | 'all';

/** A test, or with no `test`, the failure of a spec as a whole. */
export interface TestItem {
  type: 'test';
  key: string;
  verdict: Verdict;
  title: string;
  spec: ReportSpec;
  test?: ReportTest;
}

export interface Heading {
  type: 'heading';
  key: string;
  title: string;
  count: number;
  spec?: ReportSpec;
}

export type ListRow = TestItem | Heading;

export const keyOf = ({ spec, test }: Pick<TestRoute, 'spec' | 'test'>): string =>
  JSON.stringify([spec, test]);

export const routeOf = ({ spec, test }: { spec: ReportSpec; test?: ReportTest }): TestRoute => ({
  view: 'tests',
  spec: spec.path,
  test: test?.id,
});

export const durationOf = (test: ReportTest): number =>
  test.attempts.reduce((sum, { duration }) => sum + duration, 0);

const specFailureTitle = (spec: ReportSpec): string =>
  spec.tests.length > 0 ? 'The spec was cut short' : 'The spec could not run';

const needsAttention = ({ verdict }: TestItem): boolean => verdict === 'failed' || verdict === 'flaky';

function itemsOfSpec(spec: ReportSpec): TestItem[] {
  const item = (verdict: Verdict, title: string, test?: ReportTest): TestItem => ({
    type: 'test',
    key: keyOf(routeOf({ spec, test })),
    verdict,
    title,
    spec,
    test,
  });
  const tests = spec.tests.map((test) =>
    item(
      test.state === 'passed' && test.attempts.length > 1 ? 'flaky' : test.state,
      test.titlePath.join(' '),
      test,
    ),
  );
  return spec.error ? [item('failed', specFailureTitle(spec)), ...tests] : tests;
}

/** Failed tests by title, then specs that failed whole, then flaky tests, then the rest in the order of the run. */
export function testItems(specs: ReportSpec[]): TestItem[] {
  const items = specs.flatMap(itemsOfSpec);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rank = ({ verdict, test }: TestItem): number => (verdict === 'flaky' ? 2 : test ? 0 : 1);
  return [
    ...items.filter(needsAttention).sort((a, b) => rank(a) - rank(b) || compare(a.title, b.title)),
    ...items.filter((item) => !needsAttention(item)),
  ];
}

/** A flaky test has passed, too. */
const passesFilter = ({ verdict }: TestItem, filter: Filter): boolean =>
  filter === 'all' || filter === verdict || (filter === 'passed' && verdict === 'flaky');

/** The query is looked for in titles, spec paths and error messages. */
export function filterItems(items: TestItem[], filter: Filter, query: string): TestItem[] {
  const matches = matcherFor(query);
  const textOf = ({ title, spec, test }: TestItem): string => {
    const errors = test ? test.attempts.map(({ error }) => error) : [spec.error];
    return [title, spec.path, ...errors.map((error) => error?.message)].join(' ');
  };
  return items.filter((item) => passesFilter(item, filter) && (!query || matches(textOf(item))));
}

export function withHeadings(items: TestItem[]): ListRow[] {
  const rows: ListRow[] = [];
  let heading: Heading | undefined;
  for (const item of items) {
    const group = needsAttention(item)
      ? { key: item.verdict, title: item.verdict === 'failed' ? 'Failed' : 'Flaky' }
      : { key: `spec ${item.spec.path}`, title: item.spec.path, spec: item.spec };
    if (heading?.key !== group.key) rows.push((heading = { type: 'heading', count: 0, ...group }));
    heading.count++;
    rows.push(item);
  }
  return rows;
}

/** How many tests each filter leaves, for the filters that leave any. */
export function countVerdicts(items: TestItem[]): [Verdict, number][] {
  return (['failed', 'flaky', 'passed', 'pending', 'skipped'] as const)
    .map((verdict): [Verdict, number] => [
      verdict,
      items.filter((item) => passesFilter(item, verdict)).length,
    ])
    .filter(([, count]) => count > 0);
}
