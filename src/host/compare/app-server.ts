import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../errors/user-error.ts';
import { accepts } from '../pages/check-base-url.ts';
import { startChild } from './child-command.ts';

/** How to serve the app of page specs from one version's sources. */
export interface AppServer {
  command: string;
  url: URL;
}

/** The command may build the app first. */
const START_TIMEOUT = 300_000;
const STOP_TIMEOUT = 5000;

async function within(ms: number, condition: () => Promise<boolean>): Promise<boolean> {
  for (const deadline = Date.now() + ms; Date.now() < deadline; await sleep(100)) {
    if (await condition()) return true;
  }
  return false;
}

export async function withAppServer(
  { command, url }: AppServer,
  { cwd, signal }: { cwd: string; signal: AbortSignal },
  use: () => Promise<void>,
): Promise<void> {
  if (await accepts(url)) {
    throw new UserError(
      `Something already listens at ${url.origin}, so both sides would test that app. Stop it first.`,
    );
  }
  const server = startChild(command, { cwd, signal });
  let lastWords: string | undefined;
  void server.ended.then(({ output }) => (lastWords = output));
  try {
    const hasSettled = await within(START_TIMEOUT, async () => lastWords !== undefined || accepts(url));
    signal.throwIfAborted();
    if (lastWords !== undefined)
      throw new UserError(`\`${command}\` ended before it served ${url.origin}:\n\n${lastWords}`);
    if (!hasSettled)
      throw new UserError(`\`${command}\` did not serve ${url.origin} within ${START_TIMEOUT / 1000} s.`);
    await use();
  } finally {
    await server.stop();
    // The other side needs the port.
    await within(STOP_TIMEOUT, async () => !(await accepts(url)));
  }
}
