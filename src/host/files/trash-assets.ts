import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Project } from '../config/project.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { ancestorsOf } from './folders-above.ts';
import { joinLiveRuns } from './live-runs.ts';

function ignoreMissing(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  return undefined;
}

async function remove(path: string, keepSince: number | undefined): Promise<void> {
  if (keepSince !== undefined) {
    const stats = await lstat(path).catch(ignoreMissing);
    if (stats?.isDirectory()) return empty(path, keepSince);
    if (!stats || stats.ctimeMs >= keepSince) return;
  }
  await rm(path, { recursive: true, force: true });
}

async function empty(folder: string, keepSince: number | undefined): Promise<void> {
  const entries = (await readdir(folder).catch(ignoreMissing)) ?? [];
  await Promise.all(entries.map((entry) => remove(join(folder, entry), keepSince)));
}

/**
 * Empties the folders of downloads, screenshots and videos, but never one that holds the project.
 * What another run that is still going may have written there stays.
 */
export async function trashAssets({ root, config, outputFolder }: Project): Promise<void> {
  const keepSince = joinLiveRuns(outputFolder);
  if (!config.trashAssetsBeforeRuns) return;
  const holders = new Set(ancestorsOf(root));
  for (const folder of [config.downloadsFolder, config.screenshotsFolder, config.videosFolder]) {
    if (!folder || holders.has(folder)) continue;
    await empty(folder, keepSince).catch((error: unknown) => {
      const advice = 'Set `trashAssetsBeforeRuns` to false to keep it.';
      throw new UserError(`Cannot empty ${folder}: ${messageOf(error)}\n${advice}`);
    });
  }
}
