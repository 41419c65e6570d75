import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isAtLeast } from '../../protocol/version.ts';
import { describeNodeError } from '../errors/node-error.ts';
import { UserError } from '../errors/user-error.ts';
import { callContained } from '../plugins/containment.ts';
import { LocalPlugins } from '../plugins/local-plugins.ts';
import { findConfigFile, readConfigFile } from './config-file.ts';
import type { ConfigSource } from './config-source.ts';
import { followedVersion } from './cypress-version.ts';
import { LONG_STEP_FACTOR } from './hang-timeout.ts';
import { provideMd4 } from './legacy/md4.ts';
import type { Project, ProjectConfig } from './project.ts';
import { applyPluginConfig, resolveConfig } from './resolve-config.ts';
import { requireSupportFile } from './resolve-paths.ts';
import type { RunOptions } from './run-options.ts';
import { asPlainData } from './settings.ts';
import { unsupportedKeyWarnings } from './validate-settings.ts';
import { workingDirectoryFor } from './working-directory.ts';

async function readSource(configFile: string, options: RunOptions): Promise<ConfigSource> {
  if (!configFile.endsWith('.json')) return readConfigFile(configFile, options.testingType);
  const { readCypressJson } = await import('./legacy/cypress-json.ts');
  return readCypressJson(configFile, options);
}

async function runSetup(
  { setup, setupName }: ConfigSource,
  plugins: LocalPlugins,
  config: ProjectConfig,
): Promise<ProjectConfig> {
  if (setup === undefined || setup === null) return config;
  if (typeof setup !== 'function') throw new UserError(`${setupName} must be a function.`);
  let returned: unknown;
  try {
    // A copy, because changes count only when they are returned.
    returned = await callContained(
      () => setup(plugins.on, asPlainData(config)),
      config.hangTimeout * LONG_STEP_FACTOR,
    );
  } catch (error) {
    throw new UserError(`${setupName} failed.\n\n${describeNodeError(error)}`);
  }
  return applyPluginConfig(config, returned);
}

/**
 * Changes the working directory, loads the project's config, and runs its `setupNodeEvents`.
 * @param builtIn Stands in for the config file, which is then not looked for.
 */
export async function loadProject(given: RunOptions, builtIn?: ConfigSource): Promise<Project> {
  if (!existsSync(given.projectRoot))
    throw new UserError(`The project folder ${given.projectRoot} does not exist.`);
  const root = realpathSync(given.projectRoot);
  process.chdir(root);
  // Read first: variables that the config file sets itself, as with dotenv, do not count.
  const variables = { ...process.env };
  // Build configs and Babel plugins tell a test run by this.
  process.env.CYPRESS = 'true';

  const configFile = builtIn ? join(root, 'leyland.config.js') : findConfigFile(root, given.configFile);
  process.chdir(workingDirectoryFor(configFile, root));
  const source = builtIn ?? (await readSource(configFile, { ...given, projectRoot: root }));
  const { testingType, devServer, devServerConfig } = source;
  const options = { ...given, projectRoot: root, testingType };
  const version = followedVersion(root, source.undeclaredVersion);
  if (!isAtLeast(version.cypressVersion, '13')) provideMd4();
  const resolved = resolveConfig({
    ...version,
    options,
    configFile,
    fileSettings: source.settings,
    variables,
  });

  const runsEveryHandler = !version.cypressVersionIsDeclared || isAtLeast(version.cypressVersion, '16.3');
  const plugins = new LocalPlugins({ runsEveryHandler });
  const changed = await runSetup(source, plugins, resolved.config);
  const config = source.complete?.(changed) ?? changed;

  return {
    ...version,
    root,
    outputFolder: given.outputFolder ?? join(root, '.leyland'),
    testingType,
    config: { ...config, supportFile: requireSupportFile(config, testingType) },
    devServer,
    devServerConfig,
    plugins,
    warnings: [
      source.warnings ?? [],
      resolved.warnings,
      plugins.warnings,
      unsupportedKeyWarnings(config),
    ].flat(),
  };
}
