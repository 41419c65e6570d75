import { relative, sep } from 'node:path';

export function toPosix(path: string): string {
  return path.replaceAll(sep, '/');
}

export function posixRelative(from: string, to: string): string {
  return toPosix(relative(from, to));
}

/**
 * A path or glob from a flag or a config, which may have been written for Windows whatever this system is.
 * Where it also has forward slashes, a backslash before a glob's special character escapes that.
 */
export function toPosixPattern(pattern: string): string {
  if (!pattern.includes('/') && (sep === '\\' || /\\[\p{L}\d_]|\*\\\*/u.test(pattern)))
    return pattern.replaceAll('\\', '/');
  return sep === '\\' ? pattern.replaceAll(/\\(?![()[\]{}!+@|])/g, '/') : pattern;
}
