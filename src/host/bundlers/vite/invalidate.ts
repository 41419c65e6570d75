import { readFile } from 'node:fs/promises';
import type { ViteDevServer } from 'vite';
import type { FileChange } from '../bundler.ts';

/** Sheets read each other through preprocessors, not all of which tell Vite. */
const STYLE_SHEET = /\.(p?css|s[ac]ss|less|styl)($|\?)/;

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
  if (changes.some(({ kind }) => kind !== 'change')) {
    moduleGraph.invalidateAll();
    return undefined;
  }
  if (changes.some(({ file }) => STYLE_SHEET.test(file))) {
    for (const [id, module] of moduleGraph.idToModuleMap)
      if (STYLE_SHEET.test(id)) moduleGraph.invalidateModule(module);
  }
  return new Set(changes.map(({ file }) => file));
}
