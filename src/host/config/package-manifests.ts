import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJsonSync } from '../files/read-text.ts';

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** The path itself, then each folder above it. */
export function* ancestorsOf(path: string): Generator<string> {
  yield path;
  if (dirname(path) !== path) yield* ancestorsOf(dirname(path));
}

/** Each `package.json`, or other manifest at a relative path, from the nearest to the farthest. */
export function* manifestsAbove(path: string, manifestPath = 'package.json'): Generator<Manifest> {
  for (const folder of ancestorsOf(path)) {
    const file = join(folder, manifestPath);
    if (existsSync(file)) yield readJsonSync(file) as Manifest;
  }
}

export function installedMajor(name: string, projectRoot: string): number | undefined {
  const [manifest] = manifestsAbove(projectRoot, `node_modules/${name}/package.json`);
  return manifest?.version ? parseInt(manifest.version, 10) : undefined;
}
