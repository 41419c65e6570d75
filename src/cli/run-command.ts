import { resolve } from 'node:path';
import { formatWarning } from '../host/reporters/terminal/text.ts';
import { exitCodeOf } from '../host/results/totals.ts';
import { runProject } from '../host/run/run-project.ts';
import { ignoredFlagWarnings, type RunFlags, toRunOptions } from './run-flags.ts';

export async function runWithFlags(flags: RunFlags): ReturnType<typeof runProject> {
  const options = toRunOptions(flags, process.cwd());
  for (const warning of ignoredFlagWarnings(flags)) console.error(formatWarning(warning));
  if (flags.capture === undefined) return runProject(options);
  const { runWithCapture } = await import('../host/compare/run-with-capture.ts');
  return runWithCapture(options, resolve(flags.capture));
}

export async function runCommand(flags: RunFlags): Promise<number> {
  const { result } = await runWithFlags(flags);
  return exitCodeOf(result, { posix: flags.posixExitCodes ?? false });
}
