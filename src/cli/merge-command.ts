import { resolve } from 'node:path';
import { formatSummary } from '../host/reporters/terminal/format-results.ts';
import { formatWarning } from '../host/reporters/terminal/text.ts';
import { exitCodeOf } from '../host/results/totals.ts';
import { mergeShards } from '../host/schedule/merge-shards.ts';

export async function mergeCommand(folders: string[]): Promise<number> {
  const result = await mergeShards(
    folders.map((folder) => resolve(folder)),
    resolve('.leyland'),
    (warning) => console.error(formatWarning(warning)),
  );
  console.log(`\n${formatSummary(result)}\n`);
  return exitCodeOf(result, { posix: false });
}
