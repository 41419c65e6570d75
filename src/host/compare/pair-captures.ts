import type { GalleryPlace, GalleryProblem } from '../../protocol/gallery.ts';
import type { CapturedTest } from './capture-folder.ts';
import { type Pair, pairLeftovers, pairSteps } from './pair-steps.ts';

/** Two image names, and the steps that gave them. */
export interface ImagePair extends Pair<string> {
  places: GalleryPlace[];
}

const commandsOf = (test: CapturedTest): string[] => test.steps.map((step) => step.command);

/** From the surest sign that two tests are one to the weakest. */
const TEST_KEYS: ((test: CapturedTest) => string | undefined)[] = [
  (test) => JSON.stringify([test.spec, test.titlePath, commandsOf(test)]),
  (test) => JSON.stringify([test.spec, test.titlePath]),
  // Its spec was moved or renamed.
  (test) => (test.titlePath.length > 0 ? JSON.stringify(test.titlePath) : undefined),
  // Its suite was renamed.
  (test) => JSON.stringify([test.spec, test.titlePath.at(-1)]),
  // It was renamed.
  (test) => (test.steps.length > 0 ? JSON.stringify([test.spec, commandsOf(test)]) : undefined),
];

export function pairTests(before: CapturedTest[], after: CapturedTest[]): Pair<CapturedTest>[] {
  const alone = [...after.map((test) => ({ after: test })), ...before.map((test) => ({ before: test }))];
  return pairLeftovers<CapturedTest>(alone, TEST_KEYS);
}

/** Each pair of images once. A lone image is dropped if some other step shows it with a partner. */
export function distinctImagePairs(tests: Pair<CapturedTest>[]): ImagePair[] {
  const distinct = new Map<string, ImagePair>();
  for (const test of tests) {
    const { spec, titlePath } = (test.after ?? test.before)!;
    for (const step of pairSteps(test.before?.steps ?? [], test.after?.steps ?? [])) {
      const [before, after] = [step.before?.image, step.after?.image];
      const pair = distinct.get(`${before} ${after}`) ?? { before, after, places: [] };
      distinct.set(`${before} ${after}`, pair);
      pair.places.push({ spec, titlePath, command: (step.after ?? step.before)!.command });
    }
  }
  const isWhole = ({ before, after }: ImagePair): boolean => before !== undefined && after !== undefined;
  const pairs = [...distinct.values()];
  const shown = new Set(pairs.filter(isWhole).flatMap(({ before, after }) => [before, after]));
  return pairs.filter((pair) => isWhole(pair) || !shown.has(pair.before ?? pair.after));
}

export function problemsOf(tests: Pair<CapturedTest>[]): GalleryProblem[] {
  const wasCutShort = (test?: CapturedTest): boolean => test?.state === 'failed' || test?.state === 'skipped';
  return tests
    .filter(({ before, after }) => wasCutShort(before) || wasCutShort(after))
    .map(({ before, after }) => {
      const { spec, titlePath } = (after ?? before)!;
      return { spec, titlePath, before: before?.state, after: after?.state };
    });
}
