// A config and its plugins cannot be unloaded, so each session of the live runner has a process of its own.
import { messageOf } from '../../host/errors/user-error.ts';
import { openProject } from '../../host/open/open-project.ts';
import { exit, guardAgainstEarlyExit, printFailure } from '../exit.ts';
import type { SessionOutcome, SessionRequest } from './supervise-sessions.ts';

/** How long a session that was told to end may take, as when its config never finishes loading. */
const GRACE_PERIOD = 15_000;

const ending = new AbortController();

function end(): void {
  ending.abort();
  setTimeout(() => exit(1), GRACE_PERIOD);
}

async function runSession({ options, handover }: SessionRequest): Promise<SessionOutcome> {
  try {
    return { handover: await openProject(options, ending.signal, handover) };
  } catch (error) {
    printFailure(error);
    return { failure: messageOf(error) };
  }
}

process.once('message', async (request: SessionRequest) => {
  // The channel alone must not keep a stalled session alive.
  process.channel?.unref();
  const leylandOutcome = await runSession(request);
  if (process.connected) process.send!({ leylandOutcome }, () => exit(0));
  else await exit(0);
});

for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, end);
guardAgainstEarlyExit();
