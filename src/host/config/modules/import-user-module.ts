import { realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalledFile, isPlainCommonJs, isTypeScript } from './module-format.ts';
import { enableTypeScript, installRequireHooks } from './require-hooks.ts';
import { selfContainedModule } from './self-contained-module.ts';

export type ModuleExports = Record<string, unknown>;

/** What `import.meta`, `require` and a computed `import()` stand for in a compiled file. */
function fileScope(filename: string): object {
  const require = createRequire(filename);
  const url = pathToFileURL(filename).href;
  const locate = (specifier: string): string =>
    specifier.startsWith('file:') ? fileURLToPath(specifier) : require.resolve(specifier);
  return {
    filename,
    dirname: dirname(filename),
    url,
    require,
    resolve: (specifier: string) =>
      /^\.{0,2}\//.test(specifier) ? new URL(specifier, url).href : pathToFileURL(locate(specifier)).href,
    async import(specifier: string): Promise<unknown> {
      if (isBuiltin(specifier)) return import(specifier);
      const file = locate(specifier);
      if (file.endsWith('.json')) return { ...require(file), default: require(file) };
      return isInstalledFile(file) && !isTypeScript(file)
        ? import(pathToFileURL(file).href)
        : importUserModule(file);
    },
  };
}

function asNamespace(exported: unknown): ModuleExports {
  const exports = exported as ModuleExports | null | undefined;
  return exports?.__esModule ? exports : { ...exports, default: exported };
}

async function load(file: string): Promise<ModuleExports> {
  installRequireHooks();
  const require = createRequire(file);
  if (isPlainCommonJs(file)) return asNamespace(require(file));
  const evaluate = selfContainedModule(file);
  if (evaluate) return { default: evaluate() };

  Object.assign(globalThis, { [Symbol.for('leyland.fileScope')]: fileScope });
  const { compileModule } = await import('./compile-module.ts');
  const compiled = await compileModule(file);
  if (compiled === undefined) {
    enableTypeScript();
    return asNamespace(require(file));
  }
  return compiled.endsWith('.cjs') ? asNamespace(require(compiled)) : import(pathToFileURL(compiled).href);
}

const modules = new Map<string, Promise<ModuleExports>>();

/**
 * Imports a Node-side file of the user's, in JavaScript or TypeScript, ESM or CommonJS.
 * Node's loader hooks are avoided on purpose: they would slow every later import, the bundler's included.
 */
export function importUserModule(path: string): Promise<ModuleExports> {
  const file = realpathSync(path);
  if (!modules.has(file)) modules.set(file, load(file));
  return modules.get(file)!;
}

/** The default export, also from under the second `default` that a transpiled module gets. */
export function defaultExportOf(exports: ModuleExports): unknown {
  const value = exports.default as ModuleExports | undefined;
  return value?.default ?? value;
}
