import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createBirpc } from 'birpc';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { endIfKilled } from '../janitor.ts';
import { reportFault } from './containment.ts';
import { CHANNEL_OPTIONS, type PluginProcessEvents, type PluginProcessMethods } from './plugin-channel.ts';
import { type NodeEvent, type Plugins, SHARED_TASKS } from './plugins.ts';

const RUN_EVENTS: NodeEvent[] = ['before:run', 'after:run'];
const SPEC_EVENTS: NodeEvent[] = ['before:spec', 'after:spec', 'after:screenshot'];
const EXIT_TIMEOUT = 2000;

/** An event whose handlers may keep state about the spec that is running. */
function perWorkerEvent(plugins: Plugins): NodeEvent | undefined {
  if (plugins.taskNames.some((name) => !SHARED_TASKS.includes(name))) return 'task';
  return SPEC_EVENTS.find((event) => plugins.has(event));
}

/** Why the specs should share one instance of the plugins, unless the user chose the number of workers. */
export function reasonForOneWorker({ plugins, config }: Project, options: RunOptions): string | undefined {
  if (options.workers ?? config.workers) return undefined;
  const runEvent = RUN_EVENTS.find((event) => plugins.has(event));
  const specEvent = perWorkerEvent(plugins);
  const override = 'Pass --workers if they share nothing.';
  if (runEvent && specEvent) {
    return `Running one spec at a time, because the \`${runEvent}\` and \`${specEvent}\` handlers may share state. ${override}`;
  }
  return undefined;
}

/** Runs `setupNodeEvents` again in a process of its own, so that an extra worker shares no state. */
export async function startWorkerPlugins(project: Project, options: RunOptions): Promise<Plugins> {
  if (!perWorkerEvent(project.plugins)) return project.plugins;

  const child = fork(fileURLToPath(new URL('./plugin-process.js', import.meta.url)), { silent: true });
  child.once('exit', endIfKilled(child.pid));
  let isLoaded = false;
  let isClosing = false;
  // What the config prints while it loads has been printed once already.
  child.stdout!.on('data', (chunk: Buffer) => isLoaded && process.stdout.write(chunk));
  child.stderr!.on('data', (chunk: Buffer) => isLoaded && process.stderr.write(chunk));
  const remote = createBirpc<PluginProcessMethods, PluginProcessEvents>(
    { reportFault },
    {
      ...CHANNEL_OPTIONS,
      post: (message) => child.send(message, () => {}),
      on: (receive) => child.on('message', receive),
    },
  );
  // Not `close`, which waits for whatever the plugins started and gave their output to.
  void once(child, 'exit')
    .then(([code, signal]) => `exited with ${signal ?? `code ${code}`}`, messageOf)
    .then((reason) => {
      const message = `The process of a worker's plugins ${reason}.`;
      if (isLoaded && !isClosing) reportFault(message);
      remote.$close(new UserError(message));
    });

  async function close(): Promise<void> {
    isClosing = true;
    if (child.connected) child.disconnect();
    if (child.exitCode !== null || child.signalCode !== null) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), EXIT_TIMEOUT);
    await once(child, 'exit');
    clearTimeout(timer);
  }

  try {
    const { events, taskNames } = await remote.load({ ...options, projectRoot: project.root });
    isLoaded = true;
    return {
      has: (event) => events.includes(event),
      taskNames,
      emit: remote.emit,
      runTask: (name, call) => (SHARED_TASKS.includes(name) ? project.plugins : remote).runTask(name, call),
      close,
    };
  } catch (error) {
    await close();
    throw new UserError(
      `Using one worker, because \`setupNodeEvents\` cannot run twice: ${messageOf(error)}`,
    );
  }
}
