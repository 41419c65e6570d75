import type { Configuration } from 'webpack';
import { defaultExportOf, importUserModule } from '../../config/modules/import-user-module.ts';
import { describeNodeError } from '../../errors/node-error.ts';
import { UserError } from '../../errors/user-error.ts';
import { findUpwards } from '../../files/folders-above.ts';

const CONFIG_FILES = ['ts', 'js', 'mjs', 'cjs'].map((extension) => `webpack.config.${extension}`);

/** Takes what webpack's own command takes: an object, a promise or a function of `env` and `argv`. */
async function evaluate(source: () => unknown, origin: string): Promise<Configuration> {
  let config: unknown;
  try {
    config = await source();
    if (typeof config === 'function') config = await config({}, { mode: 'development' });
  } catch (error) {
    throw new UserError(`${origin} failed to load.\n${describeNodeError(error)}`);
  }
  if (Array.isArray(config)) {
    throw new UserError(
      `${origin} is a list of configs. Set \`component.devServer.webpackConfig\` to the one that builds for the browser.`,
    );
  }
  if (typeof config !== 'object' || config === null) {
    throw new UserError(`${origin} has to give a webpack config object, but gave ${String(config)}.`);
  }
  return config;
}

export function evaluateWebpackConfig(setting: unknown): Promise<Configuration> {
  return evaluate(() => setting, '`component.devServer.webpackConfig`');
}

export function loadWebpackConfigFile(projectRoot: string): Promise<Configuration> {
  const file = findUpwards(projectRoot, CONFIG_FILES);
  if (!file) {
    throw new UserError(
      `Found no webpack.config.{ts,js,mjs,cjs} at or above ${projectRoot}. Add one, or set \`component.devServer.webpackConfig\`.`,
    );
  }
  return evaluate(async () => defaultExportOf(await importUserModule(file)), file);
}
