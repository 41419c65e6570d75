import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findUpwards } from '../../files/folders-above.ts';
import { takeLock } from '../../files/process-lock.ts';

/** The first numbered folder under `parent` that no other run is using. It is held until this process ends. */
function claimFolder(parent: string): string {
  mkdirSync(parent, { recursive: true });
  let number = 0;
  while (!takeLock(join(parent, `${number}.lock`))) number++;
  return join(parent, String(number));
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
