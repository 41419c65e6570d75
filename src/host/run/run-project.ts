import type { SpecFile } from '../../protocol/spec.ts';
import { startBrowser } from '../browser/start-browser.ts';
import { createBundler } from '../bundlers/create-bundler.ts';
import { loadProject } from '../config/load-project.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { messageOf } from '../errors/user-error.ts';
import { trashAssets } from '../files/trash-assets.ts';
import { emitAfterRun, emitBeforeRun } from '../plugins/run-events.ts';
import { createReporter } from '../reporters/create-reporter.ts';
import type { Reporter } from '../reporters/reporter.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import { startServer } from '../server/start-server.ts';
import { findSpecs } from '../specs/find-specs.ts';
import { unlessAborted } from './deadline.ts';
import { abortOnSignals } from './interruption.ts';
import { countWorkers, drainQueue, startWorkers } from './run-specs.ts';
import { SharedBrowser } from './shared-browser.ts';
import type { RunContext } from './worker.ts';

type Outcome = Pick<RunResult, 'browser' | 'specs' | 'interruption'>;

async function runSpecs(
  project: Project,
  options: RunOptions,
  reporter: Reporter,
  specs: SpecFile[],
  abort: AbortController,
): Promise<Outcome> {
  const { signal } = abort;
  const warn = (message: string): void => reporter.onWarning(message);
  const server = await startServer(project.config.port);
  const browser = new SharedBrowser(() => startBrowser(project, options, warn));
  const launched = browser.get();
  const bundler = createBundler({ project, specs, server, warn });
  const run: RunContext = { project, options, reporter, server, browser, bundler, signal };
  const workers = startWorkers(run, countWorkers(run, specs.length));

  try {
    const [{ info }] = await unlessAborted(Promise.all([launched, bundler, trashAssets(project)]), signal);
    const start = { testingType: project.testingType, browser: info, specs, workers: workers.length };
    await emitBeforeRun(project, start);
    reporter.onRunStart(start);

    const queue = [...specs];
    const results = new Map<SpecFile, SpecResult>();
    await Promise.all(
      workers.map(async (starting) => {
        const worker = await starting;
        if (!worker) return;
        await drainQueue(run, worker, queue, (result) => results.set(result.spec, result)).catch((error) =>
          abort.abort(error),
        );
      }),
    );
    return {
      browser: info,
      specs: specs.flatMap((spec) => results.get(spec) ?? []),
      interruption: signal.aborted ? messageOf(signal.reason) : undefined,
    };
  } finally {
    await Promise.allSettled([
      browser.close(),
      unlessAborted(bundler, signal).then((started) => started.close()),
      server.close(),
      ...workers.slice(1).map(async (worker) => (await worker)?.plugins.close()),
    ]);
  }
}

/** One whole run: config, specs, workers, results, reporters. Throws if it cannot start. */
export async function runProject(options: RunOptions): Promise<{ project: Project; result: RunResult }> {
  const startedAt = Date.now();
  const project = await loadProject(options);
  const [specs, reporter] = await Promise.all([
    findSpecs(project, options),
    createReporter(project, options),
  ]);

  const abort = new AbortController();
  const stopListening = abortOnSignals(abort);
  try {
    const outcome =
      specs.length > 0 ? await runSpecs(project, options, reporter, specs, abort) : { specs: [] };
    const result = {
      ...outcome,
      testingType: project.testingType,
      startedAt,
      duration: Date.now() - startedAt,
    };
    await reporter.onRunEnd(result);
    if (specs.length > 0) await emitAfterRun(project, result);
    return { project, result };
  } finally {
    stopListening();
  }
}
