import type { Configuration } from 'webpack';
import { type Preset, requireFromPackage, type Webpack } from './preset.ts';
import { allRules } from './rules.ts';

/** The development config of react-scripts, opened up to specs and support files outside `src`. */
export function createReactAppPreset(root: string): Preset {
  const require = requireFromPackage('react-scripts', root);
  process.env.NODE_ENV = process.env.BABEL_ENV = 'development';
  process.env.FAST_REFRESH = 'false';
  process.env.DISABLE_ESLINT_PLUGIN = 'true';
  // Reads the .env files, which the config looks at as soon as it is loaded.
  require('./config/env');
  const config = (require('./config/webpack.config') as (mode: string) => Configuration)('development');

  for (const rule of allRules(config.module?.rules)) {
    if (rule.include && rule.loader?.includes('babel-loader')) {
      rule.include = [rule.include, { and: [root], not: [/[\\/]node_modules[\\/]/] }];
    }
  }
  if (config.resolve?.plugins) {
    config.resolve.plugins = config.resolve.plugins.filter(
      (plugin) => plugin && plugin.constructor.name !== 'ModuleScopePlugin',
    );
  }
  return { webpack: require('webpack') as Webpack, config };
}
