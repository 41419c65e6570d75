import { statSync } from 'node:fs';
import { findConfigFile } from '../config/config-file.ts';

/** A save between the reading of the config and the start of the watcher would otherwise be missed. */
export function configWasSavedSinceStart(root: string, configFile: string | undefined): boolean {
  try {
    const { ctimeMs } = statSync(findConfigFile(root, configFile));
    // A file system whose clock runs ahead must not restart the runner for ever.
    return performance.timeOrigin < ctimeMs && ctimeMs < Date.now();
  } catch {
    return false;
  }
}
