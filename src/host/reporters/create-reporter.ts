import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { clearResultFiles, writeResultFiles } from '../results/result-files.ts';
import { combineReporters, inSpecOrder } from './combine-reporters.ts';
import type { Reporter } from './reporter.ts';
import { createProgressReporter } from './terminal/progress-reporter.ts';
import { createTerminalReporter } from './terminal/terminal-reporter.ts';

/** Everything that reports a run: the terminal, `results.json` and `junit.xml`. */
export async function createReporter(project: Project, { quiet = false }: RunOptions): Promise<Reporter> {
  await clearResultFiles(project.outputFolder);
  const isLive = process.stdout.isTTY && process.env.TERM !== 'dumb' && !process.env.CI && !quiet;
  const reporter = combineReporters([
    isLive ? createProgressReporter() : {},
    { onRunEnd: (result) => writeResultFiles(project.outputFolder, result) },
    inSpecOrder(combineReporters([createTerminalReporter(project, { quiet, listsTests: true })])),
  ]);
  for (const warning of project.warnings) reporter.onWarning(warning);
  return reporter;
}
