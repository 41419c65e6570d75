import { extname } from 'node:path';
import { compileFunction } from 'node:vm';
import { readTextSync } from '../../files/read-text.ts';
import { manifestsAbove } from '../../packages/manifests.ts';

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);
export const isInstalledFile = (file: string): boolean => file.split(/[\\/]/).includes('node_modules');

/** The format that Node and TypeScript give a file by its extension and its package. */
export function declaredFormat(file: string): 'esm' | 'cjs' {
  if (/\.m[jt]s$/.test(file)) return 'esm';
  if (/\.c[jt]s$/.test(file)) return 'cjs';
  const [nearest] = manifestsAbove(file);
  return nearest?.type === 'module' ? 'esm' : 'cjs';
}

/** Whether `require` can load the file as it is. */
export function isPlainCommonJs(file: string): boolean {
  if (!['.js', '.cjs'].includes(extname(file)) || declaredFormat(file) === 'esm') return false;
  try {
    compileFunction(readTextSync(file));
    return true;
  } catch {
    return false;
  }
}
