import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { ModuleOptions, ModuleResult } from './module-options.ts';

/** A run loads the user's config and changes the working directory, so each gets a process of its own. */
export async function runInProcess(options: ModuleOptions): Promise<ModuleResult> {
  if (![undefined, 'component', 'e2e'].includes(options.testingType)) {
    throw new Error(`\`testingType\` must be 'component' or 'e2e', not '${options.testingType}'.`);
  }
  const child = fork(fileURLToPath(new URL('./module-run.js', import.meta.url)), { execArgv: [] });
  let result: ModuleResult | undefined;
  child.on('message', (message: { leylandResult?: ModuleResult }) => (result ??= message.leylandResult));
  child.send(options);
  const [code, signal] = await once(child, 'close');
  return (
    result ?? {
      status: 'failed',
      failures: 1,
      message: `The run exited with ${signal ?? `code ${code}`}, without results.`,
    }
  );
}
