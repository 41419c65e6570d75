import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { escapePath } from 'tinyglobby';
import type { TestingType } from '../../../protocol/spec.ts';
import { UserError } from '../../errors/user-error.ts';
import { posixRelative } from '../../files/posix-path.ts';
import { readJsonSync } from '../../files/read-text.ts';
import { isRecord } from '../../json-values.ts';
import type { ConfigSource } from '../config-source.ts';
import { settingsFor } from '../config-file.ts';
import { environmentSettings } from '../environment-settings.ts';
import { defaultExportOf, importUserModule } from '../modules/import-user-module.ts';
import type { ProjectConfig } from '../project.ts';
import type { RunOptions } from '../run-options.ts';
import type { Settings } from '../settings.ts';

// Projects of Cypress 9 and earlier: cypress.json, a plugins file, and folders in place of `specPattern`.

const LAST_VERSION = '9.7.0';
const SCRIPT_ENDINGS = ['', '.js', '.ts', '.jsx', '.tsx', '.cjs', '.mjs'];

const DEFAULTS = {
  componentFolder: 'cypress/component',
  ignoreTestFiles: '*.hot-update.js',
  integrationFolder: 'cypress/integration',
  testFiles: '**/*.{js,jsx,ts,tsx,cjs,mjs}',
};

/** Finds a script as `require` would: by its name, with an extension, or as a folder's index. */
function findScript(path: string): string | undefined {
  return [path, join(path, 'index')]
    .flatMap((base) => SCRIPT_ENDINGS.map((ending) => base + ending))
    .find((file) => existsSync(file) && statSync(file).isFile());
}

/** A default file may be missing, since Cypress wrote it on first use; one that the config names may not. */
function locateScript(root: string, settings: Settings, key: string, defaultPath: string): string | false {
  const path = settings[key];
  if (path === false) return false;
  const file = findScript(resolve(root, String(path ?? defaultPath)));
  if (file || path === undefined) return file ?? false;
  throw new UserError(
    `\`${key}\` is ${String(path)}, which does not exist. Create it, or set \`${key}\` to false.`,
  );
}

/** Up to Cypress 6, a plain run took in component specs too. */
function testingTypeOf(root: string, settings: Settings): TestingType {
  const folder = resolve(root, String(settings.integrationFolder));
  const hasPageSpecs = existsSync(folder) && readdirSync(folder).length > 0;
  return settings.experimentalComponentTesting && !hasPageSpecs ? 'component' : 'e2e';
}

async function runPluginsFile(file: string, ...args: unknown[]): Promise<unknown> {
  const register = defaultExportOf(await importUserModule(file));
  if (typeof register === 'function') return register(...args);
  throw new UserError('It must export a function: `module.exports = (on, config) => { ... }`.');
}

/** Runs after the plugins, which may have changed the folders and `testFiles`. */
function withSpecPattern(config: ProjectConfig, testingType: TestingType): ProjectConfig {
  const { projectRoot, testFiles, ignoreTestFiles, fixturesFolder, supportFile, pluginsFile } = config;
  const toGlob = (path: unknown): string =>
    escapePath(posixRelative(projectRoot, resolve(projectRoot, String(path))));
  const folder = toGlob(testingType === 'e2e' ? config.integrationFolder : config.componentFolder) || '.';
  const ignored = [ignoreTestFiles].flat().map((pattern) => String(pattern).replace(/^(?!\*\*\/)/, '**/'));
  return {
    ...config,
    specPattern: [testFiles].flat().map((pattern) => `${folder}/${String(pattern)}`),
    excludeSpecPattern: [
      ...ignored,
      ...[fixturesFolder, supportFile, pluginsFile].filter(Boolean).map(toGlob),
    ],
  };
}

export function readCypressJson(file: string, options: RunOptions): ConfigSource {
  const root = options.projectRoot;
  const name = basename(file);
  const json = readJsonSync(file);
  if (!isRecord(json)) throw new UserError(`${file} must hold a JSON object.`);
  const overrides = { ...environmentSettings(process.env), ...options.config };
  const testingType = options.testingType ?? testingTypeOf(root, { ...DEFAULTS, ...json, ...overrides });
  const settings: Settings = { ...DEFAULTS, ...settingsFor(testingType, json, name) };

  const pluginsFile = locateScript(root, { ...settings, ...overrides }, 'pluginsFile', 'cypress/plugins');
  const supportFile = locateScript(root, { ...settings, ...overrides }, 'supportFile', 'cypress/support');
  const skipsComponents = json.experimentalComponentTesting && testingType === 'e2e' && !options.testingType;
  return {
    testingType,
    undeclaredVersion: LAST_VERSION,
    settings: {
      ...(json.experimentalComponentTesting ? { viewportWidth: 1000, viewportHeight: 660 } : {}),
      ...settings,
      blockHosts: settings.blockHosts ?? settings.blacklistHosts,
      componentFolder: resolve(root, String(settings.componentFolder)),
      integrationFolder: resolve(root, String(settings.integrationFolder)),
      pluginsFile,
      supportFile,
    },
    setup: pluginsFile ? (...args: unknown[]) => runPluginsFile(pluginsFile, ...args) : undefined,
    setupName: `The plugins file ${pluginsFile && posixRelative(root, pluginsFile)}`,
    complete: (config) => withSpecPattern(config, testingType),
    warnings: skipsComponents
      ? ['This runs only the page specs. Pass --component for the component specs.']
      : [],
  };
}
