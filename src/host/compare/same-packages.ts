import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isInside } from '../files/is-inside.ts';
import { readJsonSync } from '../files/read-text.ts';
import type { Installation } from '../packages/installations.ts';
import { dependenciesOf, DEPENDENCY_FIELDS, type Manifest, readManifest } from '../packages/manifests.ts';

interface LockedPackage {
  version?: string;
  integrity?: string;
  resolved?: string;
  optional?: boolean;
  link?: boolean;
}

const FIELDS_THAT_DECIDE = [...DEPENDENCY_FIELDS, 'peerDependencies', 'overrides', 'resolutions', 'pnpm'];

/** They patch packages or generate code from the sources, which differ. */
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall', 'prepare'];

/** A package that is a part of the repository, and so has a version of its own at each commit. */
const FROM_THE_REPOSITORY =
  /^(?:workspace:|(?:file:|link:|portal:)?\.|(?:file|link|portal):(?![\\/]|[a-z]:))/i;

function haveSameBytes(first: string, second: string): boolean {
  return existsSync(first) && existsSync(second) && readFileSync(first).equals(readFileSync(second));
}

function lockedPackages(file: string): Record<string, LockedPackage> | undefined {
  return existsSync(file)
    ? (readJsonSync(file) as { packages?: Record<string, LockedPackage> }).packages
    : undefined;
}

/** Whether the folder holds exactly the lockfile's packages, by npm's own record and by their manifests. */
function npmHasInstalled(folder: string, lockfile: string): boolean {
  const locked = lockedPackages(lockfile);
  const installed = lockedPackages(join(folder, 'node_modules/.package-lock.json'));
  if (!locked || !installed || Object.keys(installed).some((path) => !(path in locked))) return false;
  return Object.entries(locked).every(([path, wanted]) => {
    const found = installed[path];
    if (path === '' || (!found && wanted.optional)) return true;
    const isRecorded =
      found?.integrity === wanted.integrity && (wanted.integrity || found?.resolved === wanted.resolved);
    return (
      found && isRecorded && !wanted.link && readManifest(join(folder, path))?.version === wanted.version
    );
  });
}

function hasOwnPackages(manifest: Manifest, folder: string): boolean {
  return (
    Boolean(manifest.workspaces) ||
    existsSync(join(folder, 'pnpm-workspace.yaml')) ||
    Object.values(dependenciesOf(manifest)).some((source) => FROM_THE_REPOSITORY.test(source))
  );
}

function isSelfContained(manifest: Manifest, folder: string): boolean {
  return !hasOwnPackages(manifest, folder) && !INSTALL_SCRIPTS.some((script) => manifest.scripts?.[script]);
}

/** `npm link` and the like put a folder in a package's place. */
function hasLinkInto(top: string, folder: string, manifest: Manifest): boolean {
  return Object.keys(dependenciesOf(manifest)).some((name) => {
    const path = join(folder, 'node_modules', name);
    const real = existsSync(path) ? realpathSync(path) : '';
    return real !== '' && isInside(top, real) && !real.slice(top.length).includes('node_modules');
  });
}

/**
 * Whether what the user has installed in `current` is what installing at the old commit would give.
 * In any doubt it is not.
 */
export function canReusePackages(
  { folder, manager, lockfile }: Installation,
  current: string,
  top: string,
): boolean {
  const [old, now] = [readManifest(folder), readManifest(current)];
  if (!old || !now || !isSelfContained(old, folder) || !isSelfContained(now, current)) return false;
  if (hasLinkInto(top, current, now)) return false;
  if (!FIELDS_THAT_DECIDE.every((field) => isDeepStrictEqual(old[field], now[field]))) return false;
  // Nothing records the old versions, and the manifest asks for the same ones as today's.
  if (!lockfile) return true;
  if (!haveSameBytes(join(folder, lockfile), join(current, lockfile))) return false;
  if (manager === 'npm') return npmHasInstalled(current, join(folder, lockfile));
  return (
    manager === 'pnpm' && haveSameBytes(join(folder, lockfile), join(current, 'node_modules/.pnpm/lock.yaml'))
  );
}

/**
 * Whether what the user has installed can stand in when installing fails, as it does without a network: it has the
 * versions that the old commit asks for, though perhaps other packages too, or other results of install scripts.
 */
export function canStandIn(
  { folder, manager, lockfile }: Installation,
  current: string,
  top: string,
): boolean {
  const [old, now] = [readManifest(folder), readManifest(current)];
  if (!old || !now || !existsSync(join(current, 'node_modules'))) return false;
  if (hasOwnPackages(old, folder) || hasOwnPackages(now, current) || hasLinkInto(top, current, now))
    return false;
  const locked = lockfile && manager === 'npm' ? lockedPackages(join(folder, lockfile)) : undefined;
  if (locked) {
    return Object.entries(locked).every(([path, { version, optional }]) => {
      const found = readManifest(join(current, path));
      return path === '' || (found ? found.version === version : optional);
    });
  }
  if (lockfile) return haveSameBytes(join(folder, lockfile), join(current, lockfile));
  const wanted = dependenciesOf(now);
  return Object.entries(dependenciesOf(old)).every(([name, range]) => wanted[name] === range);
}
