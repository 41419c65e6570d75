import { type Comparison, REVIEW_VERSION, type ReviewData, type ReviewItem } from '../../protocol/review.ts';
import type { SnapshotOutcome } from '../../protocol/visual.ts';
import { hashOf } from '../../visual/baseline-file.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import { recentHistories } from './baseline-history.ts';
import { compareTextFiles, describeImage } from './comparison.ts';
import { copiesOf, gatherCopies, readCopy, removeOldCopies } from './snapshot-copies.ts';

async function comparisonIn(
  folder: string,
  { kind, expected, actual, diff }: SnapshotOutcome,
): Promise<Comparison> {
  const [before, after, difference] = await Promise.all(
    [expected, actual, diff].map((name) => readCopy(folder, name)),
  );
  if (kind === 'text') return compareTextFiles(before, after);
  return {
    before: describeImage(before, expected),
    after: describeImage(after, actual),
    diff: describeImage(difference, diff),
  };
}

function describe({ spec, tests }: SpecResult, outcome: SnapshotOutcome, id: string): ReviewItem {
  const { kind, name, status, baseline, causes, consequences, changedRatio, approval } = outcome;
  const titlePath = tests.find((test) => test.id === outcome.testId)?.titlePath ?? [];
  return {
    id,
    spec: spec.relative,
    titlePath,
    kind,
    name,
    status,
    baseline,
    causes,
    consequences,
    changedRatio,
    approval,
  };
}

/** Gives a report its snapshots, and puts their files in its folder, so that the folder alone is enough to approve. */
export async function collectReview(
  result: RunResult,
  projectRoot: string,
  outputFolder: string,
  reportFolder: string,
): Promise<ReviewData | undefined> {
  const unused = result.unusedSnapshots ?? [];
  const copies = copiesOf(result.specs);
  await gatherCopies(copies, [outputFolder], reportFolder);
  await Promise.all([outputFolder, reportFolder].map((folder) => removeOldCopies(folder, copies)));

  const items: ReviewItem[] = [];
  const uses = new Map<string, number>();
  for (const spec of result.specs) {
    for (const outcome of spec.snapshots ?? []) {
      // Two tests may give the same name, and so share a baseline.
      const use = (uses.get(outcome.baseline) ?? 0) + 1;
      uses.set(outcome.baseline, use);
      const id = hashOf(`${use} ${outcome.baseline} ${outcome.actual}`).slice(0, 12);
      items.push({ ...describe(spec, outcome, id), ...(await comparisonIn(reportFolder, outcome)) });
    }
  }
  if (items.length === 0 && unused.length === 0) return undefined;

  const differing = items.filter(({ status }) => status === 'changed' || status === 'updated');
  const histories = await recentHistories(
    projectRoot,
    differing.map((item) => item.baseline),
  );
  for (const item of differing) item.history = histories.get(item.baseline);
  return { version: REVIEW_VERSION, items, unused };
}
