import { join } from 'node:path';
import type { RunResult } from '../results/run-result.ts';
import { copiesOf, gatherCopies } from './snapshot-copies.ts';

/**
 * Brings the files of the shards' snapshots into one output folder. Resolves with their unused baselines.
 * @param shards Each with its own output folder.
 */
export async function mergeSnapshots(
  shards: (RunResult & { folder: string })[],
  outputFolder: string,
): Promise<string[] | undefined> {
  for (const { specs, folder } of shards)
    await gatherCopies(copiesOf(specs), [folder, join(folder, 'report')], outputFolder);
  const used = new Set(
    shards
      .flatMap(({ specs }) => specs.flatMap((spec) => spec.snapshots ?? []))
      .map((snapshot) => snapshot.baseline),
  );
  const unused = [...new Set(shards.flatMap((shard) => shard.unusedSnapshots ?? []))].filter(
    (path) => !used.has(path),
  );
  return unused.length > 0 ? unused.sort() : undefined;
}
