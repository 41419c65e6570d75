import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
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

async function lastFailed(specs: SpecFile[], project: Project, notes: string[]): Promise<SpecFile[]> {
  const last = await readFile(join(project.outputFolder, 'results.json'), 'utf8')
    .then((text) => JSON.parse(text) as ResultsFile)
    .catch(() => undefined);
  if (last?.testingType !== project.testingType || !Array.isArray(last.specs)) {
    notes.push(
      `--last-failed found no results of an earlier ${project.testingType} run, so every spec runs.`,
    );
    return specs;
  }
  const hasFailed = new Map(
    last.specs.map((result) => [result.spec.relative, totalsOf([result]).failed > 0]),
  );
  // A run that was cut short says nothing about the specs that it did not reach.
  const failed = specs.filter((spec) => hasFailed.get(spec.relative) ?? Boolean(last.interruption));
  if (failed.length === 0) notes.push('No spec failed in the last run, so there is nothing to run.');
  return failed;
}

/** Applies `--shard` and `--last-failed`. The shard comes first, so that all machines split the same list. */
export async function selectSpecs(
  found: SpecFile[],
  project: Project,
  options: RunOptions,
): Promise<Selection> {
  const timings = options.timings ? await readTimings(resolve(options.cwd, options.timings)) : {};
  const { specs, shard } = options.shard
    ? takeShard(found, options.shard, timings)
    : { specs: found, shard: undefined };
  const notes: string[] = [];
  if (shard && specs.length === 0) notes.push(`Shard ${shard.index}/${shard.total} has no spec to run.`);
  return { specs: options.lastFailed ? await lastFailed(specs, project, notes) : specs, shard, notes };
}
