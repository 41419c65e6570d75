import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ancestorsOf } from '../config/package-manifests.ts';
import type { Project } from '../config/project.ts';
import { messageOf, UserError } from '../errors/user-error.ts';

async function empty(folder: string): Promise<void> {
  try {
    const entries = await readdir(folder);
    await Promise.all(entries.map((entry) => rm(join(folder, entry), { recursive: true, force: true })));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    throw new UserError(
      `Cannot empty ${folder}: ${messageOf(error)}\nSet \`trashAssetsBeforeRuns\` to false to keep it.`,
    );
  }
}

/** Empties the folders of downloads, screenshots and videos, but never one that holds the project. */
export async function trashAssets({ root, config }: Project): Promise<void> {
  if (!config.trashAssetsBeforeRuns) return;
  const holders = new Set(ancestorsOf(root));
  const folders = [config.downloadsFolder, config.screenshotsFolder, config.videosFolder];
  await Promise.all(folders.map((folder) => folder && !holders.has(folder) && empty(folder)));
}
