import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { TestingType } from '../../protocol/spec.ts';
import { UserError } from '../errors/user-error.ts';
import { isFile } from '../files/is-file.ts';
import { toPosixPattern } from '../files/posix-path.ts';
import { TESTING_TYPE_DEFAULTS } from './keys.ts';
import type { ProjectConfig } from './project.ts';
import { misspellingHint } from './validate-settings.ts';

const FOLDER_KEYS = [
  'downloadsFolder',
  'fileServerFolder',
  'fixturesFolder',
  'screenshotsFolder',
  'videosFolder',
];

function matchSupportFiles(projectRoot: string, pattern: string): string[] {
  const file = resolve(projectRoot, pattern);
  if (isFile(file)) return [file];
  return globSync(toPosixPattern(pattern), {
    cwd: projectRoot,
    absolute: true,
    dot: true,
    expandDirectories: false,
  });
}

/** Makes folders absolute, and the support file too where it can be found. */
export function resolvePaths(config: ProjectConfig): ProjectConfig {
  const resolved = { ...config };
  for (const key of FOLDER_KEYS) {
    const folder = config[key];
    if (typeof folder === 'string') resolved[key] = resolve(config.projectRoot, folder);
  }
  if (!config.supportFile) return { ...resolved, supportFile: false };
  const [file, another] = matchSupportFiles(config.projectRoot, config.supportFile);
  if (file && another) {
    throw new UserError(
      `Both ${file} and ${another} match \`supportFile\`. Delete one, or name one in the config.`,
    );
  }
  return file ? { ...resolved, supportFile: resolve(file) } : resolved;
}

/** Only a project written for Leyland may leave out the default support file without saying so. */
export function requireSupportFile(config: ProjectConfig, testingType: TestingType): string | false {
  const { supportFile, configFile } = config;
  if (supportFile === false || existsSync(supportFile)) return supportFile;
  const isDefault = supportFile === TESTING_TYPE_DEFAULTS[testingType].supportFile;
  if (isDefault && basename(configFile).startsWith('leyland.')) return false;
  throw new UserError(
    `No support file matches ${supportFile}. Create it, or set \`${testingType}.supportFile\` to its path or to false.${misspellingHint(config)}`,
  );
}
