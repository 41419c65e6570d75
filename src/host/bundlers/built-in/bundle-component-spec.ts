import { isAbsolute, join } from 'node:path';
import { type Plugin, rolldown } from 'rolldown';
import type { Project } from '../../config/project.ts';
import { findInstalled } from '../../packages/find-installed.ts';
import { MOUNT_FOLDER, mountAliases } from '../mount-aliases.ts';
import { LOOSE_REQUIRE, requireMethods } from '../page-specs/loose-require.ts';
import { NODE_GLOBALS, nodeShims } from '../page-specs/node-shims.ts';
import type { Script } from '../page-specs/script.ts';
import { sourcePlugin } from './source-plugin.ts';
import { stylesPlugin } from './styles-plugin.ts';

const ENTRY = '\0leyland:entry';
const ASSET_TYPES = ['png', 'jpg', 'jpeg', 'gif', 'svg', 'webp', 'ico', 'woff', 'woff2', 'ttf'];

/** Holds the entry, and puts Leyland's mount adapters in the place of Cypress's. */
function entryPlugin({ root, cypressVersion }: Project, files: string[]): Plugin {
  const aliases = mountAliases(root, cypressVersion);
  const loaders = files.map((file) => `async () => { require(${JSON.stringify(file)}); }`);
  return {
    name: 'leyland:entry',
    resolveId(id, importer, { kind }) {
      if (id === ENTRY) return id;
      if (!importer?.startsWith(MOUNT_FOLDER) || id.startsWith('.')) return aliases.get(id)?.file;
      return this.resolve(id, join(root, 'package.json'), { kind });
    },
    load: (id) =>
      id === ENTRY
        ? `(window.Cypress = parent.Cypress).onSpecWindow(window, [${loaders.join(', ')}]);`
        : undefined,
  };
}

/** One script that runs the support file and then the spec. */
export async function bundleComponentSpec(project: Project, specFile: string): Promise<Script> {
  const { root, config } = project;
  const hasJsxRuntime = findInstalled(root, 'react/jsx-runtime.js');
  const build = await rolldown({
    input: ENTRY,
    cwd: root,
    platform: 'browser',
    resolve: { extensions: ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.json'] },
    moduleTypes: Object.fromEntries(ASSET_TYPES.map((type) => [`.${type}`, 'dataurl'])),
    transform: {
      define: { global: 'globalThis', 'process.env.NODE_ENV': '"development"' },
      inject: NODE_GLOBALS,
    },
    treeshake: false,
    plugins: [
      entryPlugin(project, config.supportFile ? [config.supportFile, specFile] : [specFile]),
      nodeShims(config.configFile),
      sourcePlugin(hasJsxRuntime ? 'automatic' : 'classic'),
      stylesPlugin(),
      requireMethods(root),
    ],
    onLog(_level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
    },
  });
  try {
    const { output } = await build.generate({
      dir: root,
      format: 'iife',
      intro: LOOSE_REQUIRE,
      codeSplitting: false,
      sourcemap: 'hidden',
    });
    const [{ code, map, fileName, moduleIds }] = output;
    return { code, map: map?.toString(), file: join(root, fileName), inputs: moduleIds.filter(isAbsolute) };
  } finally {
    await build.close();
  }
}
