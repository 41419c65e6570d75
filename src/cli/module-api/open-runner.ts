import { superviseSessions } from '../open/supervise-sessions.ts';
import { toRunOptions } from '../run-flags.ts';
import { type ModuleOptions, toRunFlags } from './module-options.ts';

export async function openRunner(options: ModuleOptions): Promise<void> {
  const failure = await superviseSessions(toRunOptions(toRunFlags(options), process.cwd()));
  if (failure) throw new Error(failure);
}
