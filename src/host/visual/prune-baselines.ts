import { rm, rmdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { recordPathOf } from '../../visual/record-file.ts';
import { isInside } from '../files/is-inside.ts';

/** Deletes baselines with their records, and the folders that this leaves empty. */
export async function pruneBaselines(paths: string[], projectRoot: string): Promise<void> {
  for (const path of paths) {
    await rm(recordPathOf(path), { force: true });
    await rm(path, { force: true });
    for (let folder = dirname(path); isInside(projectRoot, folder); folder = dirname(folder)) {
      const wasEmpty = await rmdir(folder).then(
        () => true,
        () => false,
      );
      if (!wasEmpty) break;
    }
  }
}
