// `require` as webpack has it, beyond the calls with a path that the bundler replaces.
import { dirname, isAbsolute } from 'node:path';
import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { type ESTree, Visitor } from 'rolldown/utils';
import { globSync } from 'tinyglobby';
import { posixRelative } from '../../files/posix-path.ts';
import { parseScript, SCRIPT_FILE } from './parse-script.ts';

const NOT_FOUND = `(path) => { throw Object.assign(new Error("Cannot find module '" + path + "'"), { code: 'MODULE_NOT_FOUND' }); }`;

const CACHE = `new Proxy({}, { deleteProperty() {
  throw new Error('A module cannot be loaded again through \`require.cache\`. Export a function that makes its state anew.');
} })`;

const CONTEXT_OF = `(files) => Object.assign((key) => (files[key] ?? require)(key), { keys: () => Object.keys(files) })`;

/** What `require` is wherever the bundler has not replaced it: in `typeof require`, or with a path that it cannot know. */
export const LOOSE_REQUIRE = `var require = Object.assign(${NOT_FOUND}, { resolve: ${NOT_FOUND}, cache: ${CACHE}, contextOf: ${CONTEXT_OF} });`;

/** Code for the value of `require.context()`. As in webpack, a script has a key with and without its extension. */
function requireContext(importer: string, folder: string, [isDeep = true, filter]: unknown[]): string {
  const pattern = filter instanceof RegExp ? filter : /^/;
  const files = globSync(`${isDeep ? '**/' : ''}*.{json,js,jsx,cjs,mjs,ts,tsx,cts,mts}`, {
    cwd: `${dirname(importer)}/${folder}`,
    ignore: ['**/node_modules', '**/*.d.ts'],
  });
  const entries = files
    .toSorted()
    .flatMap((file) =>
      [`./${file.replace(/\.\w+$/, '')}`, `./${file}`]
        .filter((key) => key.search(pattern) >= 0)
        .map((key) => `${JSON.stringify(key)}: () => require(${JSON.stringify(`./${folder}/${file}`)})`),
    );
  return `require.contextOf({ ${entries.join(', ')} })`;
}

/** Replaces `require.resolve()` and `require.context()` where their arguments are literals. */
export function requireMethods(root: string): Plugin {
  return {
    name: 'leyland:require-methods',
    transform: {
      filter: { id: SCRIPT_FILE, code: /\brequire\.(resolve|context)\(/ },
      async handler(code, id) {
        const program = parseScript(id, code);
        if (!program) return undefined;
        const calls: ESTree.CallExpression[] = [];
        new Visitor({ CallExpression: (call) => void calls.push(call) }).visit(program);

        const output = new MagicString(code);
        for (const { callee, arguments: nodes, start, end } of calls) {
          if (!nodes.every((node) => node.type === 'Literal')) continue;
          const [path, ...rest] = nodes.map(({ value }) => value);
          if (typeof path !== 'string') continue;
          const method = code.slice(callee.start, callee.end);
          if (method === 'require.context') output.overwrite(start, end, requireContext(id, path, rest));
          if (method !== 'require.resolve') continue;
          const file = (await this.resolve(path, id, { kind: 'require-call' }))?.id ?? '';
          if (isAbsolute(file))
            output.overwrite(
              start,
              end,
              JSON.stringify(posixRelative(root, file).replace(/^(?!\.\.\/)/, './')),
            );
        }
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
