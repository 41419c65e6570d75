import { type ChildProcess, spawnSync } from 'node:child_process';

/** Ends a process with all its children. Except on Windows, it must have been started `detached`. */
export function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
  } catch {
    // It has ended by itself.
  }
}
