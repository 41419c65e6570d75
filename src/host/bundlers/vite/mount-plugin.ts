import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../config/project.ts';
import { findInstalled } from '../../packages/find-installed.ts';
import { MOUNT_FOLDER, mountAliases } from '../mount-aliases.ts';
import type { Vite } from './load-vite.ts';

const BARE_IMPORT = /^[\w@][^:]/;

/** Puts Leyland's mount adapters in the place of Cypress's, and gives them the project's framework. */
export function mountPlugin(project: Project, vite: Vite): Plugin {
  const aliases = mountAliases(project.root, project.cypressVersion);
  const mountFolder = `${vite.normalizePath(MOUNT_FOLDER)}/`;
  const projectImporter = vite.normalizePath(join(project.root, 'index.html'));
  const framework = typeof project.devServer === 'object' && project.devServer.framework;
  const packages = aliases.get(`cypress/${framework}`)?.packages ?? [];
  const isInstalled = (specifier: string): boolean =>
    [specifier, `${specifier}.js`].some((request) => findInstalled(project.root, request));

  return {
    name: 'leyland:mount',
    enforce: 'pre',
    // Left alone, Vite would pre-bundle an installed adapter with whatever framework it finds next to Leyland.
    config({ optimizeDeps }) {
      const include = packages.filter((name) => isInstalled(name) && !optimizeDeps?.exclude?.includes(name));
      return { optimizeDeps: { exclude: [...aliases.keys()], include } };
    },
    resolveId(id, importer, options) {
      const adapter = aliases.get(id);
      if (adapter) return vite.normalizePath(adapter.file);
      if (!importer?.startsWith(mountFolder) || !BARE_IMPORT.test(id)) return undefined;
      return this.resolve(id, projectImporter, { ...options, skipSelf: true });
    },
  };
}
