import { compileFunction } from 'node:vm';
import { readTextSync } from '../../files/read-text.ts';
import { isTypeScript } from './module-format.ts';

const OWN_IMPORT = /^import \{ ?defineConfig ?\} from (['"])(?:cypress|leyland)\1;?/m;
const DEFAULT_EXPORT = /^export default (?=defineConfig\(|\{|\w+;?$)/m;
const NEEDS_SCOPE = /\b(?:import|export|exports|module|require|await|__dirname|__filename)\b/;

/**
 * A config that imports only `defineConfig` needs no compiler, whose start is a tenth of a short run.
 * Gives a function that evaluates it to its default export, or undefined for any other file.
 */
export function selfContainedModule(file: string): (() => unknown) | undefined {
  const source = readTextSync(file);
  if (!DEFAULT_EXPORT.test(source)) return undefined;
  // The replacement is as long as the original, so that errors keep their columns.
  const body = source.replace(OWN_IMPORT, '').replace(DEFAULT_EXPORT, '__exported[0] =');
  // `f<T>(x)` is also JavaScript, with another meaning.
  if (NEEDS_SCOPE.test(body) || (isTypeScript(file) && body.includes('<'))) return undefined;
  const parameters = OWN_IMPORT.test(source) ? ['__exported', 'defineConfig'] : ['__exported'];
  try {
    const evaluate = compileFunction(`'use strict';\n${body}`, parameters, {
      filename: file,
      lineOffset: -1,
    });
    return () => {
      const exported: unknown[] = [];
      evaluate(exported, (config: unknown) => config);
      return exported[0];
    };
  } catch {
    return undefined;
  }
}
