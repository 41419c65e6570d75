import { readFile } from 'node:fs/promises';
import type { ViteDevServer } from 'vite';
import type { FileChange } from '../bundler.ts';

/** No other module's transform reads one of these without telling Vite. */
const MODULE_SOURCE = /\.([cm]?[jt]sx?|vue|svelte)$/;

/** Plugins drop what they have kept about a file here, and name the other modules that it affects. */
async function tellPlugins(server: ViteDevServer, file: string): Promise<void> {
  const { moduleGraph, config } = server;
  const modules = [...(moduleGraph.getModulesByFile(file) ?? [])];
  const context = { file, modules, server, timestamp: Date.now(), read: () => readFile(file, 'utf8') };
  for (const { handleHotUpdate: hook } of config.plugins) {
    try {
      const affected = await (typeof hook === 'object' ? hook.handler : hook)?.(context);
      for (const module of affected ?? []) moduleGraph.invalidateModule(module);
    } catch {
      // If the file does not compile, its transform says so.
    }
  }
}

/**
 * Does what Vite's own watcher would, short of hot updates. Resolves with the files whose modules have changed,
 * or with nothing if any may have: a new or removed file can change what an import resolves to.
 */
export async function invalidate(
  server: ViteDevServer,
  changes: FileChange[],
): Promise<Set<string> | undefined> {
  const { moduleGraph, watcher } = server;
  for (const { kind, file } of changes) {
    watcher.emit(kind, file);
    moduleGraph.onFileChange(file);
    if (kind === 'change') await tellPlugins(server, file);
  }
  if (changes.every(({ kind, file }) => kind === 'change' && MODULE_SOURCE.test(file)))
    return new Set(changes.map(({ file }) => file));
  moduleGraph.invalidateAll();
  return undefined;
}
