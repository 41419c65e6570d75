import { resolve } from 'node:path';
import type { ChunkingContext, CodeSplittingGroup } from 'rolldown';

/**
 * Node's loader takes longer over a module than over its code, and by default a run would load fifty chunks. Each
 * of these chunks holds all that its roots import, less what an earlier one has.
 */
const ROOTS = {
  // All that stands between the command and the browser's launch.
  launch: ['src/cli/cli.entry.ts', 'src/cli/run-command.ts'],
  run: ['src/host/run/run-project.ts'],
};

function importedBy(roots: string[], context: ChunkingContext): Set<string> {
  const modules = new Set(roots.map((root) => resolve(root)));
  for (const id of modules) {
    const info = context.getModuleInfo(id);
    for (const imported of info?.importedIds ?? []) modules.add(imported);
  }
  return modules;
}

export function startUpChunks(): CodeSplittingGroup[] {
  return Object.entries(ROOTS).map(([name, roots]) => {
    let members: Set<string> | undefined;
    return {
      debugName: name,
      name(id, context) {
        members ??= importedBy(roots, context);
        // An entry does its work when it is loaded.
        return members.has(id) && !context.getModuleInfo(id)?.isEntry ? name : null;
      },
    };
  });
}
