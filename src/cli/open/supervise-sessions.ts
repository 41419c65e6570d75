import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { RunOptions } from '../../host/config/run-options.ts';
import type { Handover } from '../../host/open/session-end.ts';

export interface SessionRequest {
  options: RunOptions;
  handover?: Handover;
}

export interface SessionOutcome {
  handover?: Handover;
  /** Why the session could not start. It has printed this. */
  failure?: string;
}

async function runSession(request: SessionRequest, signal?: AbortSignal): Promise<SessionOutcome> {
  const child = fork(fileURLToPath(new URL('./open-session.js', import.meta.url)), { execArgv: [] });
  // Unlike a signal, this lets it close the browser on Windows too.
  const end = (): void => void (child.connected && child.disconnect());
  let outcome: SessionOutcome | undefined;
  child.on('message', (message: { leylandOutcome?: SessionOutcome }) => (outcome ??= message.leylandOutcome));
  child.send(request, () => {});
  signal?.addEventListener('abort', end);
  // The last message may come after the exit, and a channel that was closed from here brings no `close` event.
  const [[code, killedBy]] = await Promise.all([once(child, 'exit'), once(child, 'disconnect')]);
  signal?.removeEventListener('abort', end);
  if (outcome || signal?.aborted) return outcome ?? {};
  const failure = `The runner exited with ${killedBy ?? `code ${code}`}.`;
  console.error(failure);
  return { failure };
}

/** Keeps the live runner open through changes of its config. Resolves when it has closed, with any failure. */
export async function superviseSessions(
  options: RunOptions,
  signal?: AbortSignal,
): Promise<string | undefined> {
  let outcome = await runSession({ options }, signal);
  while (outcome.handover && !signal?.aborted)
    outcome = await runSession({ options, handover: outcome.handover }, signal);
  return outcome.failure;
}
