import type { SpecFile } from '../../protocol/spec.ts';
import { messageOf } from '../errors/user-error.ts';
import { emitAfterSpec, emitBeforeSpec } from '../plugins/run-events.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import { totalsOf } from '../results/totals.ts';
import { longestFirst, savedTimings } from '../schedule/timings.ts';
import { unlessAborted } from './deadline.ts';
import type { RunContext, Worker } from './worker.ts';

/** Has the workers take specs from one queue. What ends the run early is in `interruption`. */
export async function runSpecs(
  { project, options, reporter, abort }: RunContext,
  workers: Promise<Worker | undefined>[],
  specs: SpecFile[],
): Promise<Pick<RunResult, 'specs' | 'interruption'>> {
  const { signal } = abort;
  const queue =
    workers.length > 1
      ? longestFirst(specs, await savedTimings(project.outputFolder)).map(({ spec }) => spec)
      : [...specs];
  const results = new Map<SpecFile, SpecResult>();
  let failures = 0;

  async function drainQueue(starting: Promise<Worker | undefined>): Promise<void> {
    const worker = await unlessAborted(starting, signal);
    while (worker && queue.length > 0 && !signal.aborted && failures < (options.bail ?? Infinity)) {
      const spec = queue.shift()!;
      await unlessAborted(emitBeforeSpec(worker.plugins, spec), signal);
      const result = await worker.runSpec(spec);
      results.set(spec, result);
      failures += totalsOf([result]).failed;
      await reporter.onSpecEnd(result);
      if (!signal.aborted) await unlessAborted(emitAfterSpec(project, worker.plugins, result), signal);
    }
  }
  await Promise.all(
    workers.map((worker) => drainQueue(worker).catch((error: unknown) => abort.abort(error))),
  );

  const bailed =
    queue.length > 0 ? `--bail stopped the run with ${queue.length} of its specs left.` : undefined;
  return {
    specs: specs.flatMap((spec) => results.get(spec) ?? []),
    interruption: signal.aborted ? messageOf(signal.reason) : bailed,
  };
}
