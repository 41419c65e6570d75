import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { Profile } from './profile.ts';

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

/** Starts a browser with two extra pipes, numbered 3 and 4. */
export function startBrowserProcess(
  path: string,
  args: string[],
  env: Record<string, string>,
  profile: Profile,
): BrowserProcess {
  const isWindows = process.platform === 'win32';
  // In a group of its own, so that Ctrl+C reaches Leyland first and one signal ends the whole tree.
  const child = spawn(path, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    detached: !isWindows,
  });

  let output = '';
  const note = (text: unknown): void => void (output = (output + String(text)).slice(-OUTPUT_LIMIT));
  child.stderr?.on('data', note);
  child.on('error', (error) => note(error.message));
  const exited = new Promise<void>((resolve) => child.once('exit', resolve).once('error', () => resolve()));

  let isKilled = false;
  function killTree(): void {
    if (child.pid === undefined || isKilled) return;
    isKilled = true;
    try {
      if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F'], { stdio: 'ignore' });
      else process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has gone already.
    }
  }
  process.once('exit', killTree);
  child.once('exit', killTree);

  return {
    child,
    exited,
    output: () => output.trim(),
    async kill() {
      process.off('exit', killTree);
      killTree();
      await exited;
      profile.remove();
    },
  };
}
