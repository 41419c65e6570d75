import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf } from '../files/folders-above.ts';
import { readJsonSync } from '../files/read-text.ts';
import { findInstalled } from './find-installed.ts';

export interface Manifest {
  [field: string]: unknown;
  name?: string;
  version?: string;
  type?: string;
  packageManager?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  return existsSync(file) ? (readJsonSync(file) as Manifest) : undefined;
}

/** The version or place of each package that the manifest asks for. */
export function dependenciesOf(manifest: Manifest | undefined): Record<string, string> {
  return Object.assign({}, ...DEPENDENCY_FIELDS.map((field) => manifest?.[field]));
}

/** Each `package.json`, from the nearest to the farthest. */
export function* manifestsAbove(path: string): Generator<Manifest> {
  for (const folder of ancestorsOf(path)) {
    const file = join(folder, 'package.json');
    if (existsSync(file)) yield readJsonSync(file) as Manifest;
  }
}

export function installedManifest(name: string, projectRoot: string): Manifest | undefined {
  const file = findInstalled(projectRoot, `${name}/package.json`);
  return file ? (readJsonSync(file) as Manifest) : undefined;
}

export function installedMajor(name: string, projectRoot: string): number | undefined {
  const manifest = installedManifest(name, projectRoot);
  return manifest?.version ? parseInt(manifest.version, 10) : undefined;
}
