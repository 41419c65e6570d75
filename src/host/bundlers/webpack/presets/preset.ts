import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Configuration } from 'webpack';
import { UserError } from '../../../errors/user-error.ts';

export type Webpack = typeof import('webpack');

/** What a framework contributes before the project's own `webpackConfig` is merged in. */
export interface Preset {
  webpack: Webpack;
  /** Missing when the project has to bring the whole config. */
  config?: Configuration;
  /** Entries of the framework that load ahead of the spec, such as polyfills. */
  entries?: Configuration['entry'] & object;
}

/** `require` as if called from the project's installed package `name`. */
export function requireFromPackage(name: string, projectRoot: string): NodeJS.Require {
  try {
    return createRequire(createRequire(join(projectRoot, 'package.json')).resolve(`${name}/package.json`));
  } catch {
    throw new UserError(
      `\`component.devServer\` needs ${name}, but ${projectRoot} has none. Run \`npm install --save-dev ${name}\`.`,
    );
  }
}
