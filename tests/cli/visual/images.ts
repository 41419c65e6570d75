import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { decodePng } from '../../../src/visual/png.ts';
import type { Run } from '../run-leyland.ts';

/** Shows this markup in a page spec, which has no app of its own. */
export const SHOW = `const show = (html) => cy.document().then((doc) => { doc.body.innerHTML = html; doc.body.style.margin = 0; });`;

export function filesIn(root: string, folder = 'cypress/snapshots'): string[] {
  return globSync('**', { cwd: join(root, folder), dot: true }).toSorted();
}

export function imageAt(root: string, path: string): { size: string; colorAt(x: number, y: number): string } {
  const { width, height, data } = decodePng(readFileSync(join(root, 'cypress/snapshots', path)));
  return {
    size: `${width}x${height}`,
    colorAt: (x, y) => data.subarray((y * width + x) * 4).toString('hex', 0, 4),
  };
}

/** The message of each test's last attempt, by the test's title; `passed` for one that has none. */
export function messagesOf({ results }: Run): Record<string, string> {
  const tests = results!.specs.flatMap((spec) => spec.tests);
  return Object.fromEntries(
    tests.map(({ titlePath, state, attempts }) => [
      titlePath.join(' > '),
      attempts.at(-1)?.error?.message ?? state,
    ]),
  );
}
