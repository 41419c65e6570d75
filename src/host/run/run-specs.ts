import { availableParallelism, totalmem } from 'node:os';
import type { SpecFile } from '../../protocol/spec.ts';
import { messageOf } from '../errors/user-error.ts';
import { emitAfterSpec, emitBeforeSpec } from '../plugins/run-events.ts';
import { reasonForOneWorker, startWorkerPlugins } from '../plugins/worker-plugins.ts';
import type { SpecResult } from '../results/run-result.ts';
import { type RunContext, Worker } from './worker.ts';

const MEMORY_PER_WORKER = 768 * 2 ** 20;
const MAX_DEFAULT_WORKERS = 8;

function workersThatFit(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(
    1,
    Math.min(availableParallelism(), Math.floor(memory / MEMORY_PER_WORKER), MAX_DEFAULT_WORKERS),
  );
}

export function countWorkers({ project, options, reporter }: RunContext, specCount: number): number {
  // Page specs may share a back end, and a person watches one window at a time.
  const isParallelByDefault = project.testingType === 'component' && !options.headed;
  const wanted = options.workers ?? project.config.workers ?? (isParallelByDefault ? workersThatFit() : 1);
  const count = Math.min(wanted, specCount);
  const obstacle = count > 1 && reasonForOneWorker(project, options);
  if (obstacle) reporter.onWarning(obstacle);
  return obstacle ? 1 : count;
}

/** Starts at once, so that the workers' tabs open while the bundler starts. A worker may fail to start. */
export function startWorkers(run: RunContext, count: number): Promise<Worker | undefined>[] {
  const extra = Array.from({ length: count - 1 }, () =>
    startWorkerPlugins(run.project, run.options).then(
      (plugins) => new Worker(run, plugins),
      (error: unknown) => void run.reporter.onWarning(messageOf(error)),
    ),
  );
  return [Promise.resolve(new Worker(run, run.project.plugins)), ...extra];
}

/** Has the worker take specs from the shared queue until it is empty or the run is aborted. */
export async function drainQueue(
  run: RunContext,
  worker: Worker,
  queue: SpecFile[],
  onResult: (result: SpecResult) => void,
): Promise<void> {
  for (let spec = queue.shift(); spec && !run.signal.aborted; spec = queue.shift()) {
    await emitBeforeSpec(worker.plugins, spec);
    const result = await worker.runSpec(spec);
    onResult(result);
    await run.reporter.onSpecEnd(result);
    if (!run.signal.aborted) await emitAfterSpec(run.project, worker.plugins, result);
  }
}
