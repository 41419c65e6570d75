import { existsSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import picomatch from 'picomatch';
import { escapePath, glob } from 'tinyglobby';
import type { ProjectConfig } from '../config/project.ts';
import { posixRelative, toPosixPattern } from '../files/posix-path.ts';

const depthOf = (file: string): number => file.split('/').length;

/** Cypress's order, which suites that share a back end come to rely on: folder by folder, shallowest first. */
function inRunOrder(files: string[]): string[] {
  return files.toSorted((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1));
}

/** The path of a real file or folder is taken literally, whatever characters it holds. */
export function toRelativeGlob(given: string, base: string): string {
  const pattern = existsSync(resolve(base, given)) ? given : toPosixPattern(given);
  const path = resolve(base, pattern);
  const stats = existsSync(path) && statSync(path);
  if (!stats) return isAbsolute(pattern) ? posixRelative(base, pattern) : pattern.replace(/^\.\//, '');
  const literal = escapePath(posixRelative(base, path));
  return stats.isDirectory() ? `${literal && `${literal}/`}**` : literal;
}

/** The absolute paths of the files that the config calls specs, in the order of its patterns. */
export async function globSpecs(config: ProjectConfig): Promise<string[]> {
  const { projectRoot, specPattern, excludeSpecPattern, additionalIgnorePattern = [] } = config;
  const toGlob = (pattern: string): string => toRelativeGlob(pattern, projectRoot);
  const patterns = [specPattern].flat();
  const wanted = patterns.filter((pattern) => !/^!(?!\()/.test(pattern));
  const negated = patterns.filter((pattern) => !wanted.includes(pattern)).map((pattern) => pattern.slice(1));
  const excluded = [excludeSpecPattern, additionalIgnorePattern as string[], negated]
    .flat()
    .filter(Boolean)
    .map(toGlob);
  const isExcluded = picomatch(excluded, { dot: true });

  const matches = await Promise.all(
    wanted.map(toGlob).map((pattern) =>
      glob(pattern, {
        cwd: projectRoot,
        dot: true,
        expandDirectories: false,
        ignore: [
          ...(pattern.includes('node_modules') ? [] : ['**/node_modules']),
          '**/.git',
          '.leyland',
          ...excluded,
        ],
      }),
    ),
  );
  const files = matches.flatMap(inRunOrder).filter((file) => !isExcluded(file));
  return [...new Set(files.map((file) => resolve(projectRoot, file)))];
}
