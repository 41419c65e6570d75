import { availableParallelism, totalmem } from 'node:os';
import { messageOf } from '../errors/user-error.ts';
import { reasonForOneWorker, startWorkerPlugins } from '../plugins/worker-plugins.ts';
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

function countWorkers({ project, options, reporter }: RunContext, specCount: number): number {
  // Page specs may share a back end, and a person watches one window at a time.
  const isParallelByDefault =
    (project.testingType === 'component' || project.generatedSpecs) && !options.headed;
  const wanted = options.workers ?? project.config.workers ?? (isParallelByDefault ? workersThatFit() : 1);
  const count = Math.min(wanted, specCount);
  const obstacle = count > 1 && reasonForOneWorker(project, options);
  if (obstacle) reporter.onWarning(obstacle);
  return obstacle ? 1 : count;
}

/** Starts at once, so that the workers' tabs open while the bundler starts. A worker may fail to start. */
export function startWorkers(run: RunContext, specCount: number): Promise<Worker | undefined>[] {
  const extra = Array.from({ length: countWorkers(run, specCount) - 1 }, () =>
    startWorkerPlugins(run.project, run.options).then(
      (plugins) => new Worker(run, plugins),
      (error: unknown) => void run.reporter.onWarning(messageOf(error)),
    ),
  );
  return [Promise.resolve(new Worker(run, run.project.plugins)), ...extra];
}
