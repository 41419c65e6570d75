import Module, { createRequire } from 'node:module';
import { sep } from 'node:path';
import { fallbackFor, replacementFor } from './cypress-package.ts';

type Resolve = (request: string, parent?: { filename?: string | null }, ...rest: unknown[]) => string;

const loader = Module as unknown as { _resolveFilename: Resolve };
// The fallbacks are themselves resolved from here.
const OWN_FILE = replacementFor('leyland');
let hooksAreInstalled = false;
let typeScriptIsEnabled = false;

export const isInstalledFile = (file: string): boolean => file.split(/[\\/]/).includes('node_modules');
export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** Loading tsx takes longer than a typical config, so it waits for the first `require` that needs it. */
function enableTypeScript(): void {
  typeScriptIsEnabled = true;
  const tsx = createRequire(import.meta.url)('tsx/cjs/api') as typeof import('tsx/cjs/api');
  tsx.register();
}

/** Files that only exist for TypeScript: `./tasks` for `./tasks.ts`, or an alias of tsconfig.json. */
function mayNeedTypeScript(parentFile: string | null | undefined): boolean {
  return !typeScriptIsEnabled && !!parentFile && parentFile.includes(sep) && !isInstalledFile(parentFile);
}

/** Lets `require` find `cypress` whether or not it is installed, and load the user's TypeScript. */
export function installRequireHooks(): void {
  if (hooksAreInstalled) return;
  hooksAreInstalled = true;
  const resolveNatively = loader._resolveFilename;

  loader._resolveFilename = function (request, parent, ...rest) {
    const replacement = replacementFor(request);
    if (replacement) return replacement;
    let file: string;
    try {
      file = resolveNatively.call(this, request, parent, ...rest);
    } catch (error) {
      const substitute = parent?.filename === OWN_FILE ? undefined : fallbackFor(request);
      if (substitute) return substitute;
      if (!mayNeedTypeScript(parent?.filename)) throw error;
      enableTypeScript();
      return loader._resolveFilename(request, parent, ...rest);
    }
    if (isTypeScript(file) && mayNeedTypeScript(parent?.filename)) enableTypeScript();
    return file;
  };
}
