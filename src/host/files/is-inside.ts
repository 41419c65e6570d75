import { isAbsolute, relative, sep } from 'node:path';

/** Judges by the names alone, so links must be resolved first. A folder is not inside itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function isAtOrInside(folder: string, path: string): boolean {
  return relative(folder, path) === '' || isInside(folder, path);
}
