import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import type { PluginOption, ResolvedConfig } from 'vite';
import type { Project } from '../../config/project.ts';
import { toPosix } from '../../files/posix-path.ts';
import { MOUNT_FOLDER } from '../mount-aliases.ts';

/** Each file of the project, by absolute path, with what changes when its content does. */
export type FileStamps = Record<string, string>;

/** Plugins that keep no state about a script, and whose output for it depends on no other module. */
const PURE_PLUGIN =
  /^(leyland:|vite:react|vite:vue(-jsx)?$|vite:istanbul$|vite-plugin-svelte|vite-tsconfig-paths$|vite-plugin-svgr$|@tailwindcss\/vite:generate:)/;

/** Set by shells and terminals, and of no meaning to a config. */
const VOLATILE_VARIABLE = /^(_|SHLVL|OLDPWD|WINDOWID|TERM_SESSION_ID|SSH_\w+|TMUX\w*)$/;

/** A second write this soon after the first may leave the same times on a coarse file system. */
const TIME_RESOLUTION = 2000;

export async function arePure(plugins: PluginOption): Promise<boolean> {
  const plugin = await plugins;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(arePure))).every(Boolean);
  if (!plugin || plugin.apply === 'build') return true;
  return !(plugin.transform || plugin.load || plugin.resolveId) || PURE_PLUGIN.test(plugin.name);
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return 'missing';
  const isSettled = Date.now() - stats.mtimeMs > (stats.mtimeMs % 1000 === 0 ? TIME_RESOLUTION : 20);
  return isSettled ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : `unsettled ${Math.random()}`;
}

export async function stampFiles({ root, config }: Project): Promise<FileStamps> {
  const outputs = [
    config.screenshotsFolder,
    config.videosFolder,
    config.downloadsFolder,
    join(root, 'coverage'),
  ]
    .filter((folder) => folder !== false)
    .map((folder) => toPosix(relative(root, folder)))
    .filter((folder) => folder !== '' && !folder.startsWith('..'));
  const ignore = ['**/node_modules', '**/.*/*', ...outputs.map(escapePath)];
  const files = await Promise.all([
    glob('**', { cwd: root, ignore, absolute: true, dot: true, followSymbolicLinks: false }),
    glob('*.js', { cwd: MOUNT_FOLDER, absolute: true }),
  ]);
  return Object.fromEntries(files.flat().map((file) => [file, stampOf(file)]));
}

/** With all that they extend, which may lie outside the project. */
async function readTsconfigs(root: string, files: FileStamps): Promise<unknown[]> {
  const { getTsconfig, parseTsconfig } = await import('get-tsconfig');
  const own = Object.keys(files).filter((file) => /\/[tj]sconfig[^/]*\.json$/.test(file));
  return [() => getTsconfig(root), ...own.sort().map((file) => () => parseTsconfig(file))].map((read) => {
    try {
      return read();
    } catch {
      return 'unreadable';
    }
  });
}

function hashOf(value: unknown): string {
  const text = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'function' || part instanceof RegExp ? String(part) : part,
  );
  return createHash('sha1').update(text).digest('base64');
}

/** Everything besides the project's files and dependencies that a transform may depend on. */
export async function settingsKey(
  project: Project,
  vite: ResolvedConfig,
  files: FileStamps,
): Promise<string> {
  const { root, base, mode, define, env, resolve, esbuild, oxc } = vite as ResolvedConfig & { oxc?: unknown };
  return hashOf([
    { root, base, mode, define, env, resolve, esbuild, oxc },
    vite.plugins.map(({ name }) => name),
    vite.configFileDependencies.map(stampOf),
    [project.config.env, project.config.expose, project.cypressVersion],
    Object.entries(process.env).filter(([name]) => !VOLATILE_VARIABLE.test(name)),
    await readTsconfigs(project.root, files),
  ]);
}

/** Changes with the lock file and with the set of pre-bundled dependencies. */
export function dependenciesKey({ cacheDir }: ResolvedConfig): string {
  try {
    return hashOf(readFileSync(join(cacheDir, 'deps/_metadata.json'), 'utf8'));
  } catch {
    return `none ${Math.random()}`;
  }
}
