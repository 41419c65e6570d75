import { globSync } from 'tinyglobby';
import { basename, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'rolldown';
import license from 'rollup-plugin-license';

const isPackage = (id: string): boolean => /^[^./\0]/.test(id) && !/^[A-Za-z]:[\\/]/.test(id);

/** Every run loads these first, and one file loads faster than their fifty. */
const INLINED = [
  'birpc',
  'commander',
  'fastest-levenshtein',
  'fdir',
  'picocolors',
  'picomatch',
  'tinyglobby',
  'ws',
];

/** `src/host/plugins/plugin-process.entry.ts` becomes `plugin-process.js`. */
function entries(pattern: string): Record<string, string> {
  return Object.fromEntries(globSync(pattern).map((file) => [basename(file, '.entry.ts'), file]));
}

/** Ships the licences of the libraries that a bundle contains. */
function licences(bundle: string): Plugin {
  return license({ thirdParty: { output: `dist/licences/${bundle}.txt` } }) as Plugin;
}

export default defineConfig([
  {
    input: { index: 'src/index.ts', ...entries('src/{cli,host}/**/*.entry.ts') },
    platform: 'node',
    external: (id) => isPackage(id) && !INLINED.includes(id),
    plugins: [licences('node')],
    output: { dir: 'dist/node', cleanDir: true },
  },
  {
    input: entries('src/mount/**/*.entry.ts'),
    platform: 'browser',
    // `cypress/vue` carries the test utils, so projects do not install them.
    external: (id) => isPackage(id) && id !== '@vue/test-utils',
    resolve: {
      alias: {
        '@vue/test-utils': resolve('node_modules/@vue/test-utils/dist/vue-test-utils.esm-bundler.mjs'),
      },
    },
    // Old projects' bundlers parse these files.
    transform: { target: 'es2018' },
    plugins: [licences('mount')],
    output: { dir: 'dist/mount', cleanDir: true },
  },
  ...Object.entries(entries('src/driver/**/*.entry.ts')).map(([name, input]) => ({
    input,
    platform: 'browser' as const,
    // fake-timers asks for these in case it runs in Node.
    resolve: { alias: { util: false, 'timers/promises': false, timers: false } as const },
    plugins: [licences(name)],
    output: {
      file: `dist/browser/${name}.js`,
      format: 'iife' as const,
      comments: { legal: true, jsdoc: false, annotation: false },
    },
  })),
]);
