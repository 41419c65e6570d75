import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedMajor } from '../packages/manifests.ts';
import { browserStandIns } from '../visual/plugin-stand-in.ts';

/** One of Leyland's mount adapters, as a bundler has to see it. */
export interface MountAdapter {
  /** Absolute path of an ES module. It imports its neighbours and `packages`. */
  file: string;
  /** Bare imports, which have to resolve from the project and not from `file`. */
  packages: string[];
}

/** Every bundle of the host lies in dist/node, next to dist/mount. */
export const MOUNT_FOLDER = fileURLToPath(new URL('../mount', import.meta.url));

const PACKAGES = {
  react: ['react', 'react-dom/client'],
  'react-legacy': ['react', 'react-dom'],
  'react-early': ['react', 'react-dom'],
  'react-unit-test': ['react', 'react-dom'],
  vue: ['vue', '@vue/compiler-dom', '@vue/server-renderer'],
  svelte: ['svelte'],
  'mount-utils': [],
} satisfies Record<string, string[]>;

type AdapterName = keyof typeof PACKAGES;

/** The plain React adapter of a Cypress version, as far as the project's React allows it. */
function reactAdapterOf(cypress: number, react: number): AdapterName {
  if (react >= 19 || (react === 18 && cypress >= 14)) return 'react';
  // Up to Cypress 13 even React 18 was rendered in legacy mode, which batches and suspends differently.
  return cypress >= 11 ? 'react-legacy' : 'react-early';
}

/** The Cypress version that shipped the same adapter as a major version of `@cypress/react`. */
function cypressOfReactPackage(major: number): number {
  if (major >= 9) return 14;
  return major >= 7 ? 11 : 10;
}

/**
 * The adapter that stands in for each import specifier.
 * @param cypressVersion The Cypress version that the project follows.
 */
export function mountAliases(projectRoot: string, cypressVersion: string): Map<string, MountAdapter> {
  const majorOf = (name: string): number | undefined => installedMajor(name, projectRoot);
  const cypress = parseInt(cypressVersion, 10);
  const react = majorOf('react-dom') ?? 19;
  const reactPackage = majorOf('@cypress/react');
  const newestReact = react >= 18 ? 'react' : 'react-legacy';
  const unitTest = react >= 19 ? 'react' : 'react-unit-test';
  // Vue 2 and Svelte 4 keep the adapter that the project installed.
  const vue = (majorOf('vue') ?? 3) >= 3 ? 'vue' : undefined;
  const svelte = (majorOf('svelte') ?? 5) >= 5 ? 'svelte' : undefined;

  const names: Record<string, AdapterName | undefined> = {
    'cypress/react': reactAdapterOf(cypress, react),
    'cypress/react18': newestReact,
    'cypress/vue': vue,
    'cypress/svelte': svelte,
    'cypress/mount-utils': 'mount-utils',
    '@cypress/react': reactAdapterOf(reactPackage ? cypressOfReactPackage(reactPackage) : cypress, react),
    '@cypress/react/support': 'mount-utils',
    '@cypress/react18': newestReact,
    '@cypress/vue': vue,
    '@cypress/mount-utils': majorOf('@cypress/mount-utils') ? undefined : 'mount-utils',
    'cypress-react-unit-test': unitTest,
    'cypress-react-unit-test/support': unitTest,
    'cypress-react-unit-test/hooks': unitTest,
    'cypress-react-unit-test/dist/hooks': unitTest,
    'leyland/react': newestReact,
    'leyland/vue': 'vue',
    'leyland/svelte': 'svelte',
    'leyland/mount-utils': 'mount-utils',
  };
  const aliases = new Map<string, MountAdapter>();
  for (const [specifier, name] of Object.entries(names)) {
    if (name) aliases.set(specifier, { file: join(MOUNT_FOLDER, `${name}.js`), packages: PACKAGES[name] });
  }
  for (const [specifier, file] of browserStandIns(projectRoot))
    aliases.set(specifier, { file, packages: [] });
  return aliases;
}
