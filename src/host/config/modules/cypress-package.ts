import { fileURLToPath } from 'node:url';

const ownFile = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const REPLACEMENTS = new Map([
  ['cypress', './index.js'],
  ['leyland', './index.js'],
  ['@cypress/vite-dev-server', './vite-dev-server.js'],
  ['@cypress/webpack-dev-server', './webpack-dev-server.js'],
]);

/** Leyland's file for a package that it replaces on the Node side, whether that is installed or not. */
export function replacementFor(specifier: string): string | undefined {
  const path = REPLACEMENTS.get(specifier);
  return path && ownFile(path);
}

/** Leyland's file for `cypress/package.json`, `cypress/react` and the like, where they are not installed. */
export function fallbackFor(specifier: string): string | undefined {
  const subpath = /^(?:cypress|leyland)\/(package(?:\.json)?|react|vue|svelte)\d*$/.exec(specifier)?.[1];
  if (!subpath) return undefined;
  return ownFile(subpath.startsWith('package') ? '../../package.json' : `../mount/${subpath}.js`);
}
