import { type ChildProcess, spawn } from 'node:child_process';
import { killTree } from '../kill-tree.ts';
import { NO_REPOSITORY_VARIABLES } from '../git/git.ts';
import { endIfKilled } from '../janitor.ts';

export interface ChildCommand {
  /** Resolves when it has ended, with the end of its output unless that was shown. */
  ended: Promise<{ exitCode: number | null; output: string }>;
  /** Ends it with everything that it started. */
  stop(): Promise<void>;
}

export interface ChildOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  showsOutput?: boolean;
  signal: AbortSignal;
}

const KEPT_OUTPUT = 4000;

function outputOf(child: ChildProcess): () => string {
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  }
  return () => output.trim();
}

/** @param command A line for the shell, or a program with its arguments. */
export function startChild(
  command: string | string[],
  { cwd, env, showsOutput, signal }: ChildOptions,
): ChildCommand {
  signal.throwIfAborted();
  const [program = '', ...args] = [command].flat();
  const streams = showsOutput ? 'inherit' : 'pipe';
  const child = spawn(program, args, {
    cwd,
    shell: typeof command === 'string',
    env: { ...process.env, ...NO_REPOSITORY_VARIABLES, ...env },
    stdio: ['ignore', streams, streams],
    // A process group of its own, so that its children can be ended with it.
    detached: process.platform !== 'win32',
  });
  const output = outputOf(child);
  const callOffJanitor = endIfKilled(child.pid);
  const kill = (): void => killTree(child);
  signal.addEventListener('abort', kill);

  const ended: ChildCommand['ended'] = new Promise((resolve) => {
    child.on('error', ({ message }) => resolve({ exitCode: null, output: message }));
    child.on('close', (exitCode) => resolve({ exitCode, output: output() }));
  });
  let isRunning = true;
  void ended.then(() => {
    isRunning = false;
    callOffJanitor();
    signal.removeEventListener('abort', kill);
  });
  return {
    ended,
    async stop() {
      if (isRunning) kill();
      await ended;
    },
  };
}
