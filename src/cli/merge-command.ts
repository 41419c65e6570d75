import { resolve } from 'node:path';
import { formatSummary } from '../host/reporters/terminal/format-results.ts';
import { exitCodeOf } from '../host/results/totals.ts';
import { mergeShards } from '../host/schedule/merge-shards.ts';

export async function mergeCommand(folders: string[]): Promise<number> {
  const result = await mergeShards(
    folders.map((folder) => resolve(folder)),
    resolve('.leyland'),
  );
  console.log(`\n${formatSummary(result)}\n`);
  return exitCodeOf(result, { posix: false });
}
