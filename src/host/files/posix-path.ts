import { relative, sep } from 'node:path';

export function toPosix(path: string): string {
  return path.replaceAll(sep, '/');
}

export function posixRelative(from: string, to: string): string {
  return toPosix(relative(from, to));
}
