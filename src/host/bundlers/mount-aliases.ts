import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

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
  vue: ['vue', '@vue/compiler-dom', '@vue/server-renderer'],
  svelte: ['svelte'],
  'mount-utils': [],
} satisfies Record<string, string[]>;

type AdapterName = keyof typeof PACKAGES;

function installedMajor(name: string, projectRoot: string): number | undefined {
  try {
    const manifest = createRequire(join(projectRoot, 'package.json')).resolve(`${name}/package.json`);
    return parseInt((JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version, 10);
  } catch {
    return undefined;
  }
}

/**
 * The adapter that stands in for each import specifier.
 * @param cypressVersion The Cypress version that the project follows.
 */
export function mountAliases(projectRoot: string, cypressVersion: string): Map<string, MountAdapter> {
  const react = installedMajor('react-dom', projectRoot) ?? 19;
  const newestReact: AdapterName = react >= 18 ? 'react' : 'react-legacy';
  // Up to Cypress 13 the plain adapter rendered React 18 in legacy mode, which batches and suspends differently.
  const oldestReact: AdapterName = react >= 19 ? 'react' : 'react-legacy';
  const plainReact = parseInt(cypressVersion, 10) >= 14 ? newestReact : oldestReact;

  const names: Record<string, AdapterName> = {
    'cypress/react': plainReact,
    'cypress/react18': newestReact,
    'cypress/vue': 'vue',
    'cypress/svelte': 'svelte',
    'cypress/mount-utils': 'mount-utils',
    '@cypress/react': plainReact,
    '@cypress/react18': newestReact,
    '@cypress/vue': 'vue',
    'cypress-react-unit-test': oldestReact,
    'leyland/react': newestReact,
    'leyland/vue': 'vue',
    'leyland/svelte': 'svelte',
    'leyland/mount-utils': 'mount-utils',
  };
  return new Map(
    Object.entries(names).map(([specifier, name]) => [
      specifier,
      { file: join(MOUNT_FOLDER, `${name}.js`), packages: PACKAGES[name] },
    ]),
  );
}
