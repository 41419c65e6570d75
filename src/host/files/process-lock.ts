import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { isProcessAlive } from './live-runs.ts';
import { removeOnExit } from './temporary-folder.ts';

/** An empty lock is one that another process is writing at this moment, or else one that a full disk left. */
const WRITING_TIME = 10_000;

function isHeld(lock: string): boolean {
  try {
    const pid = Number(readFileSync(lock, 'utf8'));
    if (pid === 0) return Date.now() - statSync(lock).mtimeMs < WRITING_TIME;
    return pid !== process.pid && isProcessAlive(pid);
  } catch {
    return false;
  }
}

/** Holds the lock file until this process ends. False if another living process has it. */
export function takeLock(lock: string): boolean {
  if (isHeld(lock)) return false;
  try {
    rmSync(lock, { force: true });
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
  removeOnExit(lock);
  return true;
}
