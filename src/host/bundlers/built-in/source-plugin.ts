import type { Plugin } from 'rolldown';
import { transform, type Transform } from 'sucrase';
import { MOUNT_FOLDER } from '../mount-aliases.ts';

function transformsFor(file: string): Transform[] {
  if (/\.[cm]?ts$/.test(file)) return ['typescript'];
  return file.endsWith('.tsx') ? ['typescript', 'jsx'] : ['flow', 'jsx'];
}

/**
 * Compiles the project's own files to CommonJS, as Babel did for these projects: their specs mix `require`
 * with `import`, and stub the exports of a module.
 */
export function sourcePlugin(jsxRuntime: 'classic' | 'automatic'): Plugin {
  return {
    name: 'leyland:source',
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?$/, exclude: [/[\\/]node_modules[\\/]/, /^\0/] } },
      handler(source, file) {
        if (file.startsWith(MOUNT_FOLDER)) return undefined;
        const { code, sourceMap } = transform(source, {
          transforms: [...transformsFor(file), 'imports'],
          disableESTransforms: true,
          jsxRuntime,
          filePath: file,
          sourceMapOptions: { compiledFilename: file },
        });
        return { code, map: JSON.stringify({ ...sourceMap, sourcesContent: [source] }), moduleType: 'js' };
      },
    },
  };
}
