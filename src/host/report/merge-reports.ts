import type { RunResult } from '../results/run-result.ts';
import { copyTraces } from '../trace/trace-store.ts';
import { reportFolderIn, type ReportPlace, writeReport } from './write-report.ts';

/**
 * Writes one report from the joined results and whatever files the shards' reports hold. Resolves with warnings.
 * @param shardFolders The output folder of each shard.
 */
export async function mergeReports(
  place: ReportPlace,
  result: RunResult,
  shardFolders: string[],
): Promise<string[]> {
  const warnings: string[] = [];
  for (const folder of shardFolders)
    warnings.push(...(await copyTraces(reportFolderIn(folder), reportFolderIn(place.outputFolder))));
  await writeReport(place, result, shardFolders);
  return warnings;
}
