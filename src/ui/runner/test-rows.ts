import type { ListedSpec, LiveTest, SpecChoice, SpecRun } from '../../protocol/runner-state.ts';
import type { ShownState } from '../parts/state-icon.tsx';

interface Row {
  key: string;
  run: SpecRun;
}

/** A spec, or a suite if it has titles. */
export interface GroupRow extends Row {
  type: 'group';
  titles: string[];
}

export interface TestRow extends Row {
  type: 'test';
  test: LiveTest;
}

/** What kept a spec from loading or ending. */
export interface ErrorRow extends Row {
  type: 'error';
}

export type TreeRow = GroupRow | TestRow | ErrorRow;

export const startsWith = (titles: string[], start: string[]): boolean =>
  start.every((title, depth) => titles[depth] === title);

/** The specs, suites and tests of the chosen runs, as one flat list. One spec alone gets no heading. */
export function treeRows(runs: SpecRun[]): TreeRow[] {
  const rows: TreeRow[] = [];
  for (const run of runs) {
    if (runs.length > 1) rows.push({ type: 'group', key: `spec ${run.spec}`, run, titles: [] });
    if (run.error) rows.push({ type: 'error', key: `error ${run.spec}`, run });
    let open: string[] = [];
    for (const test of run.plan) {
      const suites = test.titlePath.slice(0, -1);
      for (let depth = 1; depth <= suites.length; depth++) {
        const titles = suites.slice(0, depth);
        if (!startsWith(open, titles))
          rows.push({ type: 'group', key: `suite ${test.id} ${depth} ${run.spec}`, run, titles });
      }
      open = suites;
      rows.push({ type: 'test', key: `${test.id} ${run.spec}`, run, test });
    }
  }
  return rows;
}

/** The row to show until the person chooses one: the running test, or else the first failure, or else the last to run. */
export function rowToFollow(rows: TreeRow[]): TestRow | ErrorRow | undefined {
  const shown = rows.filter((row) => row.type !== 'group');
  const last = shown.findLast(
    (row) => row.type === 'test' && (row.test.state === 'running' || row.test.attempts.length > 0),
  );
  if (rows.some(({ run }) => run.phase === 'running')) return last;
  const broken = shown.find(
    (row) => row.type === 'test' && row.run.phase === 'stopped' && row.test.state === 'queued',
  );
  return shown.find((row) => row.type === 'error' || row.test.state === 'failed') ?? broken ?? last;
}

export function shownStateOf({ state, attempts }: LiveTest): ShownState {
  if (state === 'queued') return 'waiting';
  return state === 'passed' && attempts.length > 1 ? 'flaky' : state;
}

export function stateOfSpec({ state }: ListedSpec, run: SpecRun | undefined): ShownState | undefined {
  if (run?.phase === 'loading' || run?.phase === 'running') return 'running';
  return run?.phase === 'queued' ? 'waiting' : state;
}

/** A spec that failed as a whole is run as a whole. */
export function failedChoices(specs: ListedSpec[]): SpecChoice[] {
  return specs
    .filter(({ state }) => state === 'failed')
    .map(({ spec, failedTests }) => ({ spec, tests: failedTests.length > 0 ? failedTests : undefined }));
}
