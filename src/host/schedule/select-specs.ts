import { resolve } from 'node:path';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import type { ResultsFile } from '../results/result-files.ts';
import { totalsOf } from '../results/totals.ts';
import { type ShardLabel, takeShard } from './shard.ts';
import { readTimings } from './timings.ts';

export interface Selection {
  specs: SpecFile[];
  shard?: ShardLabel;
  /** Why fewer or more specs run than the user may expect. */
  notes: string[];
}

function parseResults(text = ''): ResultsFile | undefined {
  try {
    return JSON.parse(text) as ResultsFile;
  } catch {
    return undefined;
  }
}

function lastFailed(
  specs: SpecFile[],
  project: Project,
  last: ResultsFile | undefined,
  notes: string[],
): SpecFile[] {
  if (last?.testingType !== project.testingType || !Array.isArray(last.specs)) {
    notes.push(
      `--last-failed found no results of an earlier ${project.testingType} run, so every spec runs.`,
    );
    return specs;
  }
  const hasFailed = new Map(
    last.specs.map((result) => {
      const { failed, skipped } = totalsOf([result]);
      return [result.spec.relative, failed + skipped > 0];
    }),
  );
  // A run that was cut short says nothing about the specs that it did not reach.
  const failed = specs.filter((spec) => hasFailed.get(spec.relative) ?? Boolean(last.interruption));
  if (failed.length === 0) notes.push('No spec failed in the last run, so there is nothing to run.');
  return failed;
}

/**
 * Applies `--shard` and `--last-failed`. The shard comes first, so that all machines split the same list.
 * @param lastResults The text of the last run's `results.json`.
 */
export async function selectSpecs(
  found: SpecFile[],
  project: Project,
  options: RunOptions,
  lastResults?: string,
): Promise<Selection> {
  const timings = options.timings ? await readTimings(resolve(options.cwd, options.timings)) : {};
  const { specs, shard } = options.shard
    ? takeShard(found, options.shard, timings)
    : { specs: found, shard: undefined };
  const notes: string[] = [];
  if (shard && specs.length === 0) notes.push(`Shard ${shard.index}/${shard.total} has no spec to run.`);
  if (!options.lastFailed) return { specs, shard, notes };
  return { specs: lastFailed(specs, project, parseResults(lastResults), notes), shard, notes };
}
