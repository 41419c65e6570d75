import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { createReportReporter } from '../report/report-reporter.ts';
import { clearResultFiles } from '../results/result-files.ts';
import { createResultKeeper, type RunFacts } from '../results/result-keeper.ts';
import { writeSummary } from '../review/write-summary.ts';
import { combineReporters, inSpecOrder, oneSpecAtATime } from './combine-reporters.ts';
import { createGithubAnnotations } from './github-annotations.ts';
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
export async function createReporter(
  project: Project,
  options: RunOptions,
  facts?: RunFacts,
): Promise<Reporter> {
  const { quiet = false } = options;
  clearResultFiles(project.outputFolder);
  const mocha = await mochaReporterFor(project, options);
  const output = combineReporters([
    createTerminalReporter(project, { quiet, listsTests: !mocha }),
    mocha ?? {},
    // A Mocha reporter's standard output may be a document.
    process.env.GITHUB_ACTIONS === 'true'
      ? createGithubAnnotations(project.root, mocha ? process.stderr : process.stdout)
      : {},
  ]);
  // An `after:spec` handler may read what the Mocha reporter wrote, so its spec cannot be held back.
  const mustNotWait = mocha && project.plugins.has('after:spec');
  const isLive = process.stdout.isTTY && process.env.TERM !== 'dumb' && !process.env.CI && !quiet;

  const reporter = combineReporters([
    isLive ? createProgressReporter() : {},
    createResultKeeper(project.outputFolder, facts),
    { onRunEnd: (result) => writeSummary(project.outputFolder, result) },
    mustNotWait ? oneSpecAtATime(output) : inSpecOrder(output),
    await createReportReporter(project, quiet),
  ]);
  for (const warning of project.warnings) reporter.onWarning(warning);
  return reporter;
}
