import { exitCodeOf } from '../host/results/totals.ts';
import { runStories } from '../storybook/run-stories.ts';
import { toRunOptions } from './run-flags.ts';
import type { StoriesFlags } from './stories-flags.ts';

export async function storiesCommand(target: string, flags: StoriesFlags): Promise<number> {
  const { result } = await runStories(toRunOptions(flags, process.cwd()), { ...flags, target });
  return exitCodeOf(result, { posix: flags.posixExitCodes ?? false });
}
