import type { WebpackPluginInstance } from 'webpack';
import type { Project } from '../../config/project.ts';
import { MOUNT_FOLDER, mountAliases } from '../mount-aliases.ts';

/** Puts Leyland's mount adapters in the place of Cypress's, and gives them the project's framework. */
export function mountPlugin(project: Project): WebpackPluginInstance {
  const aliases = mountAliases(project.root, project.cypressVersion);
  const packages = new Set([...aliases.values()].flatMap((adapter) => adapter.packages));
  return {
    apply(compiler) {
      compiler.hooks.normalModuleFactory.tap('leyland', (factory) => {
        factory.hooks.beforeResolve.tap('leyland', (data) => {
          data.request = aliases.get(data.request)?.file ?? data.request;
          if (data.context === MOUNT_FOLDER && packages.has(data.request)) data.context = project.root;
        });
      });
    },
  };
}
