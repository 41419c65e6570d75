import type { WebpackPluginInstance } from 'webpack';
import type { Project } from '../../config/project.ts';
import { MOUNT_FOLDER, mountAliases } from '../mount-aliases.ts';

/** Puts Leyland's mount adapters in the place of Cypress's, and gives them the project's framework. */
export function mountPlugin(project: Project): WebpackPluginInstance {
  const aliases = mountAliases(project.root, project.cypressVersion);
  return {
    apply(compiler) {
      compiler.hooks.normalModuleFactory.tap('leyland', (factory) => {
        factory.hooks.beforeResolve.tap('leyland', (data) => {
          const isFromAdapter = data.context === MOUNT_FOLDER;
          const isNeighbour = isFromAdapter && data.request.startsWith('./');
          const adapterFile = isNeighbour ? data.request : aliases.get(data.request)?.file;
          // `!!` keeps the project's loaders away, which would run when Leyland is linked from outside node_modules.
          if (adapterFile) data.request = `!!${adapterFile}`;
          else if (isFromAdapter && !data.request.startsWith('.')) data.context = project.root;
        });
      });
    },
  };
}
