import { type ChildProcess, spawn } from 'node:child_process';
import type { TemporaryFolder } from '../files/temporary-folder.ts';
import { endIfKilled } from '../janitor.ts';
import { killTree } from '../kill-tree.ts';

export interface BrowserProcess {
  child: ChildProcess;
  /** Resolves once the process has ended, or has failed to start. */
  exited: Promise<void>;
  /** The last lines that it printed, to explain why it did not start. */
  output(): string;
  /** Ends it with all its children, and removes its profile. */
  kill(): Promise<void>;
}

const OUTPUT_LIMIT = 4000;

/** Chromium makes a socket in its temporary folder, and a socket's whole path must fit in 104 bytes. */
const LONGEST_TEMPORARY_PATH = 55;

/** Starts a browser with two extra pipes, numbered 3 and 4. */
export function startBrowserProcess(
  path: string,
  args: string[],
  env: Record<string, string>,
  profile: TemporaryFolder,
): BrowserProcess {
  // A browser that is killed leaves its temporary files, so they go where they are removed with its profile.
  const temporary = Buffer.byteLength(profile.folder) <= LONGEST_TEMPORARY_PATH && { TMPDIR: profile.folder };
  // In a group of its own, so that Ctrl+C reaches Leyland first and one signal ends the whole tree.
  const child = spawn(path, args, {
    env: { ...process.env, ...temporary, ...env },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
  });

  let output = '';
  const note = (text: unknown): void => void (output = (output + String(text)).slice(-OUTPUT_LIMIT));
  child.stderr?.on('data', note);
  child.on('error', (error) => note(error.message));
  const exited = new Promise<void>((resolve) => child.once('exit', resolve).once('error', () => resolve()));

  const callOffJanitor = endIfKilled(child.pid);
  let isKilled = false;
  function end(): void {
    if (isKilled) return;
    isKilled = true;
    process.off('exit', end);
    killTree(child);
    callOffJanitor();
  }
  // Ahead of the removal of its profile.
  process.prependOnceListener('exit', end);
  child.once('exit', end);

  return {
    child,
    exited,
    output: () => output.trim(),
    async kill() {
      end();
      await exited;
      profile.remove();
    },
  };
}
