import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { clearResultFiles, writeResultFiles } from '../results/result-files.ts';
import { combineReporters, inSpecOrder, oneSpecAtATime } from './combine-reporters.ts';
import type { Reporter } from './reporter.ts';
import { createProgressReporter } from './terminal/progress-reporter.ts';
import { createTerminalReporter } from './terminal/terminal-reporter.ts';

/** Leyland's own listing stands in for the default `spec`; `--reporter spec` asks for Mocha's. */
async function mochaReporterFor(
  project: Project,
  options: RunOptions,
): Promise<Partial<Reporter> | undefined> {
  if (project.config.reporter === 'spec' && options.config?.reporter === undefined) return undefined;
  const { createMochaReporter } = await import('./mocha/mocha-reporter.ts');
  return createMochaReporter(project);
}

/** Everything that reports a run: the terminal, a Mocha reporter, `results.json` and `junit.xml`. */
export async function createReporter(project: Project, options: RunOptions): Promise<Reporter> {
  const { quiet = false } = options;
  const [mocha] = await Promise.all([
    mochaReporterFor(project, options),
    clearResultFiles(project.outputFolder),
  ]);
  const output = combineReporters([
    createTerminalReporter(project, { quiet, listsTests: !mocha }),
    mocha ?? {},
  ]);
  // An `after:spec` handler may read what the Mocha reporter wrote, so its spec cannot be held back.
  const mustNotWait = mocha && project.plugins.has('after:spec');
  const isLive = process.stdout.isTTY && process.env.TERM !== 'dumb' && !process.env.CI && !quiet;

  const reporter = combineReporters([
    isLive ? createProgressReporter() : {},
    { onRunEnd: (result) => writeResultFiles(project.outputFolder, result) },
    mustNotWait ? oneSpecAtATime(output) : inSpecOrder(output),
  ]);
  for (const warning of project.warnings) reporter.onWarning(warning);
  return reporter;
}
