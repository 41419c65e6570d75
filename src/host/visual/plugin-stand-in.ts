import { fileURLToPath } from 'node:url';
import type { Plugin } from 'rolldown';
import { installedManifest } from '../packages/manifests.ts';

const PLUGIN = '@simonsmith/cypress-image-snapshot';

const ownFile = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Leyland's file for the Node half of the image snapshot plugin. */
export function nodeStandInFor(specifier: string): string | undefined {
  return specifier.replace(/\.js$/, '') === `${PLUGIN}/plugin`
    ? ownFile('./image-snapshot-plugin.js')
    : undefined;
}

/** Leyland's file for the plugin's browser half, by specifier, unless the project has the plugin itself. */
export function browserStandIns(projectRoot: string): Map<string, string> {
  if (installedManifest(PLUGIN, projectRoot)) return new Map();
  const file = ownFile('../mount/image-snapshot-command.js');
  return new Map([`${PLUGIN}/command`, `${PLUGIN}/command.js`].map((specifier) => [specifier, file]));
}

export function standInPlugin(projectRoot: string): Plugin {
  return {
    name: 'leyland:image-snapshot',
    resolveId: {
      filter: { id: new RegExp(`^${PLUGIN}/`) },
      handler: (specifier) => browserStandIns(projectRoot).get(specifier),
    },
  };
}
