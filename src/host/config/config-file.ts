import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { TestingType } from '../../protocol/spec.ts';
import { describeNodeError } from '../errors/node-error.ts';
import { UserError } from '../errors/user-error.ts';
import { isRecord } from '../json-values.ts';
import { callContained } from '../plugins/containment.ts';
import type { ConfigSource } from './config-source.ts';
import { TESTING_TYPE_DEFAULTS } from './keys.ts';
import { defaultExportOf, importUserModule } from './modules/import-user-module.ts';
import type { RunOptions } from './run-options.ts';
import { type Settings, withoutUndefined } from './settings.ts';
import { misspellingHint, rejectReplacedKeys } from './validate-settings.ts';

const EXTENSIONS = ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts'];

export function findConfigFile(projectRoot: string, configFile: string | undefined): string {
  if (configFile !== undefined) {
    const file = resolve(projectRoot, configFile);
    if (existsSync(file)) return file;
    throw new UserError(`The config file ${file} does not exist. --config-file is relative to the project.`);
  }
  for (const name of ['leyland.config', 'cypress.config']) {
    const found = EXTENSIONS.map((extension) => `${name}.${extension}`).filter((file) =>
      existsSync(join(projectRoot, file)),
    );
    if (found.length > 1) {
      throw new UserError(`Found both ${found.join(' and ')}. Delete one, or choose with --config-file.`);
    }
    if (found[0]) return join(projectRoot, found[0]);
  }
  if (existsSync(join(projectRoot, 'cypress.json'))) return join(projectRoot, 'cypress.json');
  throw new UserError(
    `There is no leyland.config.* or cypress.config.* in ${projectRoot}. Run from the project's folder, or pass --project.`,
  );
}

async function importConfig(file: string): Promise<Settings> {
  let exported: unknown;
  try {
    exported = await callContained(async () => defaultExportOf(await importUserModule(file)));
  } catch (error) {
    throw new UserError(`${basename(file)} could not be loaded.\n\n${describeNodeError(error)}`);
  }
  if (isRecord(exported)) return exported;
  throw new UserError(`${basename(file)} must export its config as the default: \`export default { ... }\`.`);
}

/** Lays the section of the testing type over the top level. Its `env` replaces the top level's. */
export function settingsFor(testingType: TestingType, settings: Settings, source: string): Settings {
  const section = settings[testingType] ?? {};
  if (!isRecord(section)) throw new UserError(`Expected \`${testingType}\` in ${source} to be an object.`);
  const { component: _component, e2e: _e2e, ...shared } = settings;
  return withoutUndefined({ ...shared, ...withoutUndefined(section) });
}

export async function hasBothTestingTypes({ projectRoot, configFile }: RunOptions): Promise<boolean> {
  const file = findConfigFile(projectRoot, configFile);
  if (file.endsWith('.json')) return false;
  const { component, e2e } = await importConfig(file);
  return Boolean(component && e2e);
}

export async function readConfigFile(file: string, asked: TestingType | undefined): Promise<ConfigSource> {
  const name = basename(file);
  const exported = await importConfig(file);
  const testingType = asked ?? (exported.component && !exported.e2e ? 'component' : 'e2e');
  const otherType = testingType === 'e2e' ? 'component' : 'e2e';
  if (!exported[testingType] && exported[otherType]) {
    throw new UserError(
      `${name} has no \`${testingType}\` section. Add one, or pass --${otherType}.${misspellingHint(exported)}`,
    );
  }
  const { setupNodeEvents, devServer, devServerConfig, ...settings } = settingsFor(
    testingType,
    exported,
    name,
  );
  rejectReplacedKeys(settings, name);
  // Page specs also match the default pattern of component specs.
  const { specPattern } = {
    ...TESTING_TYPE_DEFAULTS.e2e,
    ...withoutUndefined({ ...(exported.e2e as object) }),
  };
  return {
    testingType,
    settings: { additionalIgnorePattern: testingType === 'component' ? specPattern : [], ...settings },
    setup: setupNodeEvents,
    setupName: `\`setupNodeEvents\` in ${name}`,
    devServer: devServer as ConfigSource['devServer'],
    devServerConfig,
  };
}
