import { resolve } from 'node:path';
import { EarlyBrowser } from '../host/browser/early-browser.ts';
import { formatWarning } from '../host/reporters/terminal/text.ts';
import { exitCodeOf } from '../host/results/totals.ts';
import type { FinishedRun } from '../host/run/run-project.ts';
import { ignoredFlagWarnings, type RunFlags, toRunOptions } from './run-flags.ts';

export async function runWithFlags(flags: RunFlags): Promise<FinishedRun> {
  const options = toRunOptions(flags, process.cwd());
  for (const warning of ignoredFlagWarnings(flags)) console.error(formatWarning(warning));
  if (flags.capture !== undefined) {
    const { runWithCapture } = await import('../host/compare/run-with-capture.ts');
    return runWithCapture(options, resolve(flags.capture));
  }
  // The browser is slowest to start, so it goes before the rest of Leyland is even loaded.
  const early = new EarlyBrowser(options);
  const { runProject } = await import('../host/run/run-project.ts');
  return runProject(options, undefined, early);
}

export async function runCommand(flags: RunFlags): Promise<number> {
  const { result } = await runWithFlags(flags);
  return exitCodeOf(result, { posix: flags.posixExitCodes ?? false });
}
