import { messageOf } from '../../host/errors/user-error.ts';
import { toCypressRun } from '../../host/results/cypress-results.ts';
import { exit, guardAgainstEarlyExit, printFailure } from '../exit.ts';
import { runWithFlags } from '../run-command.ts';
import { type ModuleOptions, type ModuleResult, toRunFlags } from './module-options.ts';

async function run(options: ModuleOptions): Promise<ModuleResult> {
  try {
    const { project, result } = await runWithFlags(toRunFlags(options));
    const shaped = toCypressRun(project, result);
    // Callers judge by `totalFailed`, which must not be 0 for a run that broke off.
    if (!result.interruption || shaped.totalFailed) return shaped;
    return { status: 'failed', failures: 1, message: result.interruption };
  } catch (error) {
    printFailure(error);
    return { status: 'failed', failures: 1, message: messageOf(error) };
  }
}

process.once('message', async (options: ModuleOptions) => {
  process.send!({ leylandResult: await run(options) }, () => exit(0));
});

// The channel alone must not keep a stalled run alive.
process.once('message', () => process.channel?.unref());
guardAgainstEarlyExit();

// The caller is gone: wind up as on Ctrl+C.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
