import { parseSync, Visitor } from 'rolldown/utils';

/** Compiled files run from a temporary folder, so whatever depends on a file's place is redirected. */
export const SCOPE_DEFINES = {
  __dirname: '__scope.dirname',
  __filename: '__scope.filename',
  require: '__scope.require',
  'import.meta': '__scope',
};

/** Where `import()` is called with something that is known only at run time. */
function computedImports(file: string, code: string): number[] {
  if (!/\bimport\s*\(/.test(code)) return [];
  const positions: number[] = [];
  new Visitor({
    ImportExpression({ source, start }) {
      if (source.type !== 'Literal') positions.push(start);
    },
  }).visit(parseSync(file, code).program);
  return positions.toSorted((a, b) => b - a);
}

/** Declares `__scope` in the file without moving any line. */
export function withFileScope(file: string, code: string): string {
  let scoped = code;
  for (const position of computedImports(file, code)) {
    scoped = `${scoped.slice(0, position)}__scope.${scoped.slice(position)}`;
  }
  const scope = `globalThis[Symbol.for('leyland.fileScope')](${JSON.stringify(file)})`;
  return `const __scope = ${scope};${scoped.replace(/^#!.*/, '')}`;
}
