import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as ViteModule from 'vite';
import { UserError } from '../../errors/user-error.ts';
import { findInstalled } from '../../packages/find-installed.ts';

export type Vite = typeof ViteModule;

export interface ProjectVite {
  vite: Vite;
  major: number;
  /** The real folder of the package. */
  folder: string;
}

/** Imports the ES build of the project's own Vite, which `require.resolve` would pass over for the CommonJS one. */
export async function loadVite(projectRoot: string): Promise<ProjectVite> {
  const manifest = findInstalled(projectRoot, 'vite/package.json');
  if (!manifest) {
    throw new UserError(
      `The config asks for Vite, but ${projectRoot} has none. Run \`npm install --save-dev vite\`.`,
    );
  }
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  const major = parseInt(version, 10);
  if (major < 3) throw new UserError(`The project has Vite ${version}. Leyland needs Vite 4 or later.`);
  const folder = dirname(realpathSync(manifest));
  const vite = (await import(pathToFileURL(join(folder, 'dist/node/index.js')).href)) as Vite;
  return { vite, major, folder };
}
