import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf } from '../files/folders-above.ts';
import { readTextSync } from '../files/read-text.ts';
import { dependenciesOf, readManifest } from './manifests.ts';

/** How one folder's packages are installed. */
export interface Installation {
  folder: string;
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun';
  lockfile?: string;
  command: string;
}

const LOCKFILES = [
  { lockfile: 'pnpm-lock.yaml', manager: 'pnpm', command: 'pnpm install --frozen-lockfile' },
  { lockfile: 'yarn.lock', manager: 'yarn', command: 'yarn install --frozen-lockfile' },
  { lockfile: 'npm-shrinkwrap.json', manager: 'npm', command: 'npm ci' },
  { lockfile: 'package-lock.json', manager: 'npm', command: 'npm ci' },
  { lockfile: 'bun.lock', manager: 'bun', command: 'bun install --frozen-lockfile' },
  { lockfile: 'bun.lockb', manager: 'bun', command: 'bun install --frozen-lockfile' },
] as const;

function byLockfile(folder: string): Installation | undefined {
  const present = LOCKFILES.filter(({ lockfile }) => existsSync(join(folder, lockfile)));
  const declared = readManifest(folder)?.packageManager?.split('@')[0];
  const chosen = present.find(({ manager }) => manager === declared) ?? present[0];
  if (!chosen) return undefined;
  const isModernYarn =
    chosen.manager === 'yarn' && /^__metadata:/m.test(readTextSync(join(folder, 'yarn.lock')));
  return { ...chosen, folder, ...(isModernYarn && { command: 'yarn install --immutable' }) };
}

function withoutLockfile(folder: string): Installation | undefined {
  const manifest = readManifest(folder);
  const isPnpmWorkspace = existsSync(join(folder, 'pnpm-workspace.yaml'));
  if (!isPnpmWorkspace && !manifest?.workspaces && Object.keys(dependenciesOf(manifest)).length === 0)
    return undefined;
  const declared = isPnpmWorkspace ? 'pnpm' : manifest?.packageManager?.split('@')[0];
  const manager = LOCKFILES.find((known) => known.manager === declared)?.manager ?? 'npm';
  return { folder, manager, command: `${manager} install` };
}

function isWorkspaceRoot(folder: string): boolean {
  return existsSync(join(folder, 'pnpm-workspace.yaml')) || Boolean(readManifest(folder)?.workspaces);
}

/** What must be installed for a project, outermost first: Node finds packages in every folder around it. */
export function installationsFor(project: string, top?: string): Installation[] {
  const installations: Installation[] = [];
  for (const folder of ancestorsOf(project, top).toReversed()) {
    const isMember = installations.some((outer) => isWorkspaceRoot(outer.folder));
    const installation = byLockfile(folder) ?? (isMember ? undefined : withoutLockfile(folder));
    if (installation) installations.push(installation);
  }
  return installations;
}
