import { superviseSessions } from './open/supervise-sessions.ts';
import { type RunFlags, toRunOptions } from './run-flags.ts';

export async function openCommand(flags: RunFlags): Promise<number> {
  const options = toRunOptions(flags, process.cwd());
  const ending = new AbortController();
  // A second signal ends this process at once, and the session follows.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => ending.abort());
  return (await superviseSessions(options, ending.signal)) ? 1 : 0;
}
