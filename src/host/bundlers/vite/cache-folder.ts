import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findUpwards } from '../../files/folders-above.ts';
import { isProcessAlive } from '../../files/live-runs.ts';
import { removeOnExit } from '../../files/temporary-folder.ts';

function isHeld(lock: string): boolean {
  try {
    const pid = Number(readFileSync(lock, 'utf8'));
    // An empty lock is one that another run is writing at this moment.
    return pid === 0 || (pid !== process.pid && isProcessAlive(pid));
  } catch {
    return false;
  }
}

/** The first numbered folder under `parent` that no other run is using. It is held until this process ends. */
function claimFolder(parent: string): string {
  mkdirSync(parent, { recursive: true });
  for (let number = 0; ; number++) {
    const lock = join(parent, `${number}.lock`);
    try {
      if (!isHeld(lock)) rmSync(lock, { force: true });
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      removeOnExit(lock);
      return join(parent, String(number));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Vite replaces its cache as it pleases, so a run shares it neither with `vite dev` nor with another run. */
export function cacheFolderPlugin(root: string): Plugin {
  return {
    name: 'leyland:cache-folder',
    enforce: 'post',
    config({ cacheDir }) {
      const manifest = findUpwards(root, ['package.json']);
      const usual = resolve(
        root,
        cacheDir ?? join(manifest ? dirname(manifest) : root, 'node_modules/.vite'),
      );
      return { cacheDir: claimFolder(join(usual, 'leyland')) };
    },
  };
}
