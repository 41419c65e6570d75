import { existsSync } from 'node:fs';
import { copyFile, readdir, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { UserError } from '../errors/user-error.ts';
import { ancestorsOf } from '../files/folders-above.ts';
import { git } from '../git/git.ts';
import { type Installation, installationsFor } from '../packages/installations.ts';
import { startChild } from './child-command.ts';
import { copyPackages } from './copy-packages.ts';
import { canReusePackages, canStandIn } from './same-packages.ts';

/** The top folders of the user's working tree and of the temporary one. */
export interface Trees {
  current: string;
  old: string;
}

interface Progress {
  signal: AbortSignal;
  say(message: string): void;
  warn(message: string): void;
}

const LOCAL_SETTINGS = /^(?:\.env(?:\..+)?|cypress\.env\.json|\.npmrc)$/;

const INSTALL_VARIABLES: NodeJS.ProcessEnv = {
  // Set to `production`, it would leave out the development dependencies.
  NODE_ENV: undefined,
  CYPRESS_INSTALL_BINARY: '0',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  // Without a network, npm and pnpm would wait over a minute between their tries.
  npm_config_fetch_retry_mintimeout: '500',
  npm_config_fetch_retry_maxtimeout: '2000',
};

/** Settings that Git ignores belong to the machine, not to a commit, so both sides need them. */
async function copyLocalSettings(current: string, old: string): Promise<void> {
  const files = (await readdir(current, { withFileTypes: true })).filter((entry) => !entry.isDirectory());
  for (const { name } of files.filter((file) => LOCAL_SETTINGS.test(file.name))) {
    if (existsSync(join(old, name))) continue;
    const isIgnored = await git(current, ['check-ignore', name]).catch(() => '');
    if (isIgnored) await copyFile(join(current, name), join(old, name));
  }
}

async function install(
  installation: Installation,
  current: string,
  top: string,
  { signal, say, warn }: Progress,
): Promise<void> {
  const { folder, command } = installation;
  say(`Installing its packages: ${command}`);
  const { exitCode, output } = await startChild(command, { cwd: folder, env: INSTALL_VARIABLES, signal })
    .ended;
  signal.throwIfAborted();
  if (exitCode === 0) return;
  if (canStandIn(installation, current, top)) {
    warn(
      `\`${command}\` failed at the old commit:\n\n${output}\n\n` +
        'Your installed packages have the versions that it asks for, so a copy of them is used. No install script runs on it.',
    );
    await rm(join(folder, 'node_modules'), { recursive: true, force: true });
    return copyPackages(current, folder);
  }
  throw new UserError(
    `\`${command}\` failed at the old commit:\n\n${output}\n\n` +
      'To set that version up by hand, run `leyland run --capture <folder>` on each, then `leyland compare <folder> <folder>`.',
  );
}

/** Gives the project in the old tree the packages of its own commit. */
export async function installPackages(trees: Trees, oldProject: string, progress: Progress): Promise<void> {
  const currentOf = (folder: string): string => join(trees.current, relative(trees.old, folder));
  const folders = ancestorsOf(oldProject, trees.old);
  for (const folder of folders) await copyLocalSettings(currentOf(folder), folder);

  const installations = installationsFor(oldProject, trees.old);
  for (const installation of installations) {
    const current = currentOf(installation.folder);
    if (canReusePackages(installation, current, trees.current)) {
      progress.say('Copying the installed packages, which are the same at that commit');
      await copyPackages(current, installation.folder);
    } else await install(installation, current, trees.current, progress);
  }
  // Where neither version declares a package, whatever is installed belongs to the machine.
  const declares = (project: string, top: string): boolean => installationsFor(project, top).length > 0;
  if (installations.length === 0 && !declares(currentOf(oldProject), trees.current)) {
    for (const folder of folders) await copyPackages(currentOf(folder), folder);
  }
}
