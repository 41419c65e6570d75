import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dependenciesOf, installedMajor, readManifest } from '../packages/manifests.ts';
import { type Framework, FRAMEWORKS } from './frameworks.ts';

/** What `init` needs to know of a project. */
export interface Survey {
  /** The first that the project depends on. */
  framework?: Framework;
  usesTypeScript: boolean;
  isEsModule: boolean;
  /** Whether package.json names this package. */
  dependsOn(name: string): boolean;
  /** Undefined unless it is installed, here or in a folder above. */
  installedMajor(name: string): number | undefined;
  hasConfigOf(tool: 'vite' | 'webpack'): boolean;
}

const CONFIG_EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'];

export function surveyProject(root: string): Survey {
  const manifest = readManifest(root);
  const dependsOn = (name: string): boolean =>
    name in dependenciesOf(manifest) || name in Object(manifest?.peerDependencies);
  return {
    framework: FRAMEWORKS.find(dependsOn),
    usesTypeScript: existsSync(join(root, 'tsconfig.json')),
    isEsModule: manifest?.type === 'module',
    dependsOn,
    installedMajor: (name) => installedMajor(name, root),
    hasConfigOf: (tool) =>
      CONFIG_EXTENSIONS.some((extension) => existsSync(join(root, `${tool}.config.${extension}`))),
  };
}
