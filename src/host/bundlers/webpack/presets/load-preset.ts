import type { DevServerSettings } from '../../../config/project.ts';
import type { BundlerContext } from '../../bundler.ts';
import { type Preset, requireFromPackage, type Webpack } from './preset.ts';

export async function loadPreset(context: BundlerContext, settings: DevServerSettings): Promise<Preset> {
  const { root } = context.project;
  switch (settings.framework) {
    case 'next':
      return (await import('./next.ts')).nextPreset(root);
    case 'create-react-app':
      return (await import('./create-react-app.ts')).createReactAppPreset(root);
    case 'vue-cli':
      return (await import('./vue-cli.ts')).vueCliPreset(root);
    case 'angular':
      return (await import('./angular.ts')).angularPreset(context, settings.options);
    default:
      return { webpack: requireFromPackage('webpack', root)('webpack') as Webpack };
  }
}
