import { formatWarning } from '../host/reporters/terminal/text.ts';
import { exitCodeOf } from '../host/results/totals.ts';
import { runProject } from '../host/run/run-project.ts';
import { ignoredFlagWarnings, type RunFlags, toRunOptions } from './run-flags.ts';

export async function runCommand(flags: RunFlags): Promise<number> {
  const options = toRunOptions(flags, process.cwd());
  for (const warning of ignoredFlagWarnings(flags)) console.error(formatWarning(warning));
  const { result } = await runProject(options);
  return exitCodeOf(result, { posix: flags.posixExitCodes ?? false });
}
