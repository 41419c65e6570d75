import type { Configuration } from 'webpack';
import { type Preset, requireFromPackage, type Webpack } from './preset.ts';

export async function vueCliPreset(root: string): Promise<Preset> {
  const require = requireFromPackage('@vue/cli-service', root);
  const config = (await require('./webpack.config')) as Configuration;
  return { webpack: require('webpack') as Webpack, config };
}
