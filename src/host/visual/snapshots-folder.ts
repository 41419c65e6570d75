import { isAbsolute, join } from 'node:path';
import type { Project } from '../config/project.ts';
import { isInside } from '../files/is-inside.ts';

/** Where the plugin keeps baselines: beside the screenshots. */
export function defaultSnapshotsFolder({ root, config }: Project): string {
  return join(config.screenshotsFolder || join(root, 'cypress/screenshots'), '..', 'snapshots');
}

/** As in the plugin, a leading slash stands for the project root. */
export function folderInProject(projectRoot: string, folder: string): string {
  return isAbsolute(folder) && isInside(projectRoot, folder) ? join(folder) : join(projectRoot, folder);
}
