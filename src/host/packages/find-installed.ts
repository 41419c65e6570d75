import { existsSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { findUpwards } from '../files/folders-above.ts';

/** What Yarn's Plug'n'Play, which has no `node_modules`, adds to Node. */
interface PlugAndPlay {
  findPnpApi?(path: string): { resolveToUnqualified(request: string, issuer: string): string | null } | null;
}

function findWithYarn(projectRoot: string, request: string): string | undefined {
  const issuer = join(projectRoot, 'package.json');
  try {
    const path = (Module as PlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(request, issuer);
    return path && existsSync(path) ? path : undefined;
  } catch {
    // The project does not depend on that package.
    return undefined;
  }
}

/**
 * A file or folder in a package of the project, whether or not the package exports it.
 * @param request Such as `vite/package.json`.
 */
export function findInstalled(projectRoot: string, request: string): string | undefined {
  return findWithYarn(projectRoot, request) ?? findUpwards(projectRoot, [`node_modules/${request}`]);
}
