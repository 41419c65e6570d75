import { existsSync, realpathSync } from 'node:fs';
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, UserError } from '../errors/user-error.ts';
import { toPosix } from '../files/posix-path.ts';
import { git } from '../git/git.ts';

export interface Revision {
  /** The top folder of the user's working tree. */
  top: string;
  commit: string;
}

export async function findRevision(folder: string, ref: string): Promise<Revision> {
  const top = await git(folder, ['rev-parse', '--show-toplevel']).catch((error: unknown) => {
    throw new UserError(
      `Cannot compare with "${ref}": ${folder} is not in a Git repository that can be read (${messageOf(error)}).\n` +
        'Without Git, run `leyland run --capture <folder>` on each version, then `leyland compare <folder> <folder>`.',
    );
  });
  const commit = await git(folder, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]).catch(
    () => {
      const advice = existsSync(resolve(ref))
        ? 'To compare captures, give two folders.'
        : 'Check its spelling, or fetch it: a shallow clone lacks older commits.';
      throw new UserError(`Unknown Git ref "${ref}": no branch, tag or commit has that name. ${advice}`);
    },
  );
  return { top: realpathSync(top.trim()), commit: commit.trim() };
}

/** Settings of the user's that would leave files out, or make Git write beside their index. */
const PLAIN_CHECKOUT = [
  'core.sparseCheckout=false',
  'core.splitIndex=false',
  'core.fsmonitor=false',
  'submodule.recurse=false',
].flatMap((setting) => ['-c', setting]);

async function submodulesOf({ top, commit }: Revision): Promise<{ path: string; commit: string }[]> {
  const entries = (await git(top, ['ls-tree', '-r', '-z', commit])).split('\0');
  return entries.flatMap((entry) => {
    const [, linked, path] = /^160000 commit (\w+)\t(.+)$/s.exec(entry) ?? [];
    return linked && path ? { path, commit: linked } : [];
  });
}

/**
 * Makes `target` a worktree of the commit. Unlike one from `git worktree add`, it is a repository of its own
 * that only borrows objects: a killed run leaves no entry in the user's, and an install script that sets up
 * Git hooks cannot reach theirs.
 */
export async function checkOut(
  revision: Revision,
  target: string,
  warn: (message: string) => void,
): Promise<void> {
  const { top, commit } = revision;
  const ask = async (...args: string[]): Promise<string> => (await git(top, ['rev-parse', ...args])).trim();
  const [gitFolder, objects, shallow, format] = await Promise.all([
    ask('--absolute-git-dir'),
    ask('--git-path', 'objects'),
    ask('--git-path', 'shallow'),
    ask('--show-object-format'),
  ]);
  await mkdir(target, { recursive: true });
  await git(target, ['init', '--quiet', '--template=', `--object-format=${format}`]);
  await writeFile(join(target, '.git/objects/info/alternates'), `${toPosix(resolve(top, objects))}\n`);
  await writeFile(join(target, '.git/HEAD'), `${commit}\n`);
  if (existsSync(resolve(top, shallow))) await copyFile(resolve(top, shallow), join(target, '.git/shallow'));
  // Through the user's repository, for its filters (Git LFS) and its remote (a partial clone).
  await git(
    target,
    [...PLAIN_CHECKOUT, '--git-dir', gitFolder, '--work-tree', target, 'read-tree', '--reset', '-u', commit],
    { env: { GIT_INDEX_FILE: join(target, '.git/index') } },
  );

  for (const submodule of await submodulesOf(revision)) {
    const inner = { top: join(top, submodule.path), commit: submodule.commit };
    await checkOut(inner, join(target, submodule.path), warn).catch(() =>
      warn(
        `The submodule ${submodule.path} stays empty: your copy of it lacks ${inner.commit}. Fetch it there.`,
      ),
    );
  }
}
