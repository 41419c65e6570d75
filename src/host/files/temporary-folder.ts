import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, UserError } from '../errors/user-error.ts';
import { removeIfKilled } from '../janitor.ts';

export interface TemporaryFolder {
  /** Absolute, with no link in it. */
  folder: string;
  remove(): void;
}

const removals = new Set<() => void>();
const removeAll = (): void => removals.forEach((remove) => remove());

/** Has a file or folder removed when this process ends, even if it is killed. Returns a function that does so now. */
export function removeOnExit(absolutePath: string): () => void {
  const callOffJanitor = removeIfKilled(absolutePath);
  function remove(): void {
    removals.delete(remove);
    if (removals.size === 0) process.off('exit', removeAll);
    try {
      rmSync(absolutePath, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
      callOffJanitor();
    } catch {
      // A file is still in use. The janitor tries again.
    }
  }
  if (removals.size === 0) process.on('exit', removeAll);
  removals.add(remove);
  return remove;
}

function makeFolder(name: string, parent: string): string {
  try {
    return realpathSync(mkdtempSync(join(parent, `leyland-${name}-`)));
  } catch (error) {
    const advice = parent === tmpdir() ? '\nSet TMPDIR to a folder that can be written.' : '';
    throw new UserError(`Cannot make a temporary folder in ${parent}: ${messageOf(error)}${advice}`);
  }
}

/** A new folder that is gone when this process has ended, even if it was killed. */
export function createTemporaryFolder(name: string, parent: string = tmpdir()): TemporaryFolder {
  const folder = makeFolder(name, parent);
  return { folder, remove: removeOnExit(folder) };
}
