import type { PlannedTest } from '../../protocol/results.ts';
import { titleFilter } from '../../protocol/title-filter.ts';
import { listHooks } from './hooks.ts';

export interface PlanEntry {
  test: Mocha.Test;
  /** The suites around it, outermost first, the root included. */
  suites: Mocha.Suite[];
  summary: PlannedTest;
}

/** Mocha has these, but does not declare them. */
interface OnlyFilter {
  hasOnly(): boolean;
  filterOnly(): boolean;
}

const plannedIds = new WeakMap<Mocha.Test, string>();

/** The id by which the host knows a test. */
export function plannedIdOf(test: Mocha.Test | undefined): string | undefined {
  return test && plannedIds.get(test);
}

/** The tests to run, in Mocha's order: a suite's own tests come before those of its nested suites. */
export function planTests(root: Mocha.Suite, grep: string | undefined): PlanEntry[] {
  const only = root as unknown as OnlyFilter;
  if (only.hasOnly()) only.filterOnly();

  const entries: PlanEntry[] = [];
  let hookCount = 0;
  const visit = (suite: Mocha.Suite, outer: Mocha.Suite[]): void => {
    const suites = [...outer, suite];
    listHooks(suite, () => `h${++hookCount}`);
    for (const test of suite.tests) {
      const id = `r${entries.length + 1}`;
      plannedIds.set(test, id);
      entries.push({ test, suites, summary: { id, titlePath: test.titlePath(), body: test.body } });
    }
    for (const child of suite.suites) visit(child, suites);
  };
  visit(root, []);

  const isSelected = titleFilter(grep);
  return entries.filter(({ test }) => isSelected(test.fullTitle()));
}
