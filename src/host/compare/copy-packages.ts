import { constants, existsSync } from 'node:fs';
import { copyFile, lstat, mkdir, readdir, realpath, stat, symlink } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { ancestorsOf } from '../files/folders-above.ts';
import { isInside } from '../files/is-inside.ts';

/** What bundlers keep between runs belongs to the other version of the sources. */
const CACHES = /^\.(?:cache|vite.*|leyland.*)$/;

async function copyEntry(from: string, to: string, roots: { from: string; to: string }): Promise<void> {
  const stats = await lstat(from);
  if (stats.isSymbolicLink()) {
    const target = await realpath(from).catch(() => undefined);
    if (!target) return;
    const isCopied = isInside(roots.from, target);
    const type = (await stat(target)).isDirectory() ? 'junction' : 'file';
    await symlink(isCopied ? join(roots.to, relative(roots.from, target)) : target, to, type);
  } else if (stats.isDirectory()) {
    await mkdir(to, { recursive: true });
    const names = (await readdir(from)).filter((name) => from !== roots.from || !CACHES.test(name));
    await Promise.all(names.map((name) => copyEntry(join(from, name), join(to, name), roots)));
  } else if (stats.isFile()) await copyFile(from, to, constants.COPYFILE_FICLONE);
}

/** A copy, not a link: tools write into `node_modules`, and Vite serves no file from outside the project. */
export async function copyPackages(fromFolder: string, toFolder: string): Promise<void> {
  const roots = { from: join(fromFolder, 'node_modules'), to: join(toFolder, 'node_modules') };
  if (existsSync(roots.from) && !existsSync(roots.to)) await copyEntry(roots.from, roots.to, roots);
}

/**
 * Chooses the worktree's place inside `temporary`, below links to the `node_modules` folders that lie around
 * the repository. No commit decides what those hold, so both sides see the same.
 */
export async function placeBelowOuterPackages(top: string, temporary: string): Promise<string> {
  let folder = temporary;
  for (const outer of ancestorsOf(top).slice(1).toReversed()) {
    if (!existsSync(join(outer, 'node_modules'))) continue;
    folder = join(folder, 'outer');
    await mkdir(folder, { recursive: true });
    await symlink(join(outer, 'node_modules'), join(folder, 'node_modules'), 'junction');
  }
  return join(folder, basename(top) || 'repository');
}
