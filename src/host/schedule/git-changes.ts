import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../errors/user-error.ts';
import { toPosix } from '../files/posix-path.ts';
import { git } from '../git/git.ts';

/**
 * The absolute paths of all files that were added, edited or removed since the current branch left `ref`,
 * whether committed or not.
 */
export async function changedFiles(folder: string, ref: string): Promise<string[]> {
  try {
    const top = realpathSync((await git(folder, ['rev-parse', '--show-toplevel'])).trim());
    const base = (await git(top, ['merge-base', '--end-of-options', ref, 'HEAD'])).trim();
    const lists = await Promise.all([
      git(top, ['diff', '--name-only', '--no-renames', '-z', base, '--']),
      git(top, ['ls-files', '--others', '--exclude-standard', '-z']),
    ]);
    return lists.flatMap((list) => list.split('\0').filter(Boolean)).map((path) => toPosix(join(top, path)));
  } catch (error) {
    throw new UserError(
      `--changed cannot compare with "${ref}": ${messageOf(error)}\nIt needs a Git checkout with that ref and its history.`,
    );
  }
}
