import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeOnExit } from './temporary-folder.ts';

export function isProcessAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const marks = new Set<string>();

/**
 * Marks this process as a run in the output folder, and says when the oldest of the other runs there began.
 * Files written since then may be theirs. Undefined when this run is alone.
 */
export function joinLiveRuns(outputFolder: string): number | undefined {
  const folder = join(outputFolder, 'runs');
  const own = join(folder, String(process.pid));
  if (!marks.has(own)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(own, '');
    marks.add(own);
    removeOnExit(own);
  }
  const starts = readdirSync(folder)
    .filter((name) => Number(name) !== process.pid && isProcessAlive(Number(name)))
    .flatMap((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.ctimeMs ?? []);
  return starts.length > 0 ? Math.min(...starts) : undefined;
}
