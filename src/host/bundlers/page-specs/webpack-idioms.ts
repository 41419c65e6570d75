import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { type ESTree, Visitor } from 'rolldown/utils';
import { escapePath, globSync } from 'tinyglobby';
import { fileGlobals } from './node-shims.ts';
import { parseScript, SCRIPT_FILE } from './parse-script.ts';

/** Notes a module that `cy.origin()` callbacks may load, and gives the key by which they ask for it. */
export type RegisterModule = (specifier: string, importer: string) => string;

const WORTH_PARSING =
  /\brequire\(\s*(?:`\.|['"]\.[^'"]*['"]\s*\+)|Cypress\s*\.require\b|__dirname|__filename|import\.meta\.url/;

/** The fixed texts of a template or a concatenation, with `undefined` for each computed part. */
function partsOf(node: ESTree.Node): (string | undefined)[] {
  if (node.type === 'Literal') return [String(node.value)];
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [node.left, node.right].flatMap(partsOf);
  if (node.type !== 'TemplateLiteral') return [undefined];
  return node.quasis.flatMap(({ value, tail }) => (tail ? [value.raw] : [value.raw, undefined]));
}

/** A `require` for every file that a computed path could name. */
function requireOneOf(parts: (string | undefined)[], importer: string): string {
  const [prefix = ''] = parts;
  const folder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
  const pattern = `**/*${escapePath(parts.at(-1)?.replace(/.*\//, '') ?? '')}{,.json,.js,.ts}`;
  const files = globSync(pattern, { cwd: `${dirname(importer)}/${folder}`, ignore: '**/node_modules' });
  const entries = files
    .filter((file) => /\.(json|[cm]?[jt]sx?)$/.test(file) && (folder + file).startsWith(prefix))
    .map((file) => JSON.stringify(folder + file))
    .map((path) => `${path}: () => require(${path})`);
  return `((path, files = { ${entries.join(', ')} }) => {
    const key = ['', '.js', '.json', '.ts'].map((extension) => path + extension).find((key) => key in files);
    if (!key) throw new Error("Cannot find module '" + path + "'");
    return files[key]();
  })`;
}

function isCypressRequire(callee: ESTree.Node): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const { object, property } = callee;
  return (
    object.type === 'Identifier' &&
    object.name === 'Cypress' &&
    'name' in property &&
    property.name === 'require'
  );
}

/** What specs take for granted because Cypress bundles them with webpack. */
export function webpackIdioms(root: string, registerModule: RegisterModule): Plugin {
  return {
    name: 'leyland:webpack-idioms',
    transform: {
      filter: { id: SCRIPT_FILE, code: WORTH_PARSING },
      handler(code, id) {
        const program = parseScript(id, code);
        if (!program) return undefined;
        const output = new MagicString(code);
        const unboundGlobals = new Map(
          Object.entries(fileGlobals(root, id)).filter(([name]) => code.includes(name)),
        );
        new Visitor({
          VariableDeclarator: ({ id: target }) =>
            void (target.type === 'Identifier' && unboundGlobals.delete(target.name)),
          MemberExpression({ start, end }) {
            if (code.slice(start, end) === 'import.meta.url')
              output.overwrite(start, end, JSON.stringify(pathToFileURL(id).href));
          },
          CallExpression({ callee, arguments: [argument] }) {
            if (!argument) return;
            const parts = partsOf(argument);
            const [first] = parts;
            if (first === undefined) return;
            if (isCypressRequire(callee) && parts.length === 1) {
              output.appendLeft(argument.end, `, ${JSON.stringify(registerModule(first, id))}`);
            } else if (
              callee.type === 'Identifier' &&
              callee.name === 'require' &&
              parts.includes(undefined)
            ) {
              if (first.startsWith('.')) output.overwrite(callee.start, callee.end, requireOneOf(parts, id));
            }
          },
        }).visit(program);
        const start = program.hashbang ? program.hashbang.end + 1 : 0;
        for (const [name, value] of unboundGlobals)
          output.appendLeft(start, `var ${name} = ${JSON.stringify(value)};`);
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
