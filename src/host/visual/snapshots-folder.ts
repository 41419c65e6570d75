import { join } from 'node:path';
import type { Project } from '../config/project.ts';

/** Where the plugin keeps baselines: beside the screenshots. */
export function defaultSnapshotsFolder({ root, config }: Project): string {
  return join(config.screenshotsFolder || join(root, 'cypress/screenshots'), '..', 'snapshots');
}
