import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path itself, then each folder above it, up to `top` or else the root. */
export function ancestorsOf(path: string, top?: string): string[] {
  const isLast = path === top || dirname(path) === path;
  return isLast ? [path] : [path, ...ancestorsOf(dirname(path), top)];
}

/** The nearest of these paths in `folder` or above it. */
export function findUpwards(folder: string, paths: string[]): string | undefined {
  return ancestorsOf(folder)
    .flatMap((above) => paths.map((path) => join(above, path)))
    .find(existsSync);
}
