import { builtinModules, createRequire } from 'node:module';
import { posix } from 'node:path';
import type { Plugin } from 'rolldown';
import { posixRelative } from '../../files/posix-path.ts';

/** Node's modules that Cypress's default preprocessor gives to specs, and the packages that stand in for them. */
const STAND_INS: Record<string, string> = {
  assert: 'assert/',
  buffer: 'buffer/',
  constants: 'constants-browserify',
  crypto: 'crypto-browserify',
  domain: 'domain-browser',
  events: 'events/',
  http: 'stream-http',
  https: 'https-browserify',
  os: 'os-browserify/browser.js',
  path: 'path-browserify',
  process: 'process/browser.js',
  punycode: 'punycode/',
  querystring: 'querystring-es3',
  stream: 'stream-browserify',
  string_decoder: 'string_decoder/',
  timers: 'timers-browserify',
  tty: 'tty-browserify',
  url: 'url/',
  util: 'util/',
  vm: 'vm-browserify',
  zlib: 'browserify-zlib',
};

const MISSING = '\0node-module:';
const BUILT_IN = new RegExp(`^(node:.*|${builtinModules.join('|')})$`);

/** Globals that become imports wherever they are used. */
export const NODE_GLOBALS: Record<string, string | [string, string]> = {
  Buffer: ['buffer', 'Buffer'],
  process: 'process',
};

function findPackage(name: string, from: string[]): string | undefined {
  for (const importer of from) {
    try {
      return createRequire(importer).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

/** Libraries import many of these without using them, so only a use is an error. */
function missingModule(name: string): string {
  const standIn = STAND_INS[name];
  if (!standIn) return 'module.exports = {};';
  const message = `Node's \`${name}\` module is not built in for specs. Install \`${standIn.replace(/\/.*/, '')}\` in the project.`;
  return `const fail = function () { throw new Error(${JSON.stringify(message)}); };
module.exports = Object.create(new Proxy({}, { get: (_, key) => (key === '__esModule' || key === 'then' ? undefined : fail) }));`;
}

/** Gives specs Node's modules and `__dirname`. Leyland brings the common stand-ins; a project can install the rest. */
export function nodeShims(configFile: string): Plugin {
  return {
    name: 'leyland:node-shims',
    resolveId: {
      filter: { id: BUILT_IN },
      handler(id) {
        const name = id.replace(/^node:/, '');
        const standIn = STAND_INS[name];
        return (standIn && findPackage(standIn, [import.meta.url, configFile])) ?? MISSING + name;
      },
    },
    load: {
      filter: { id: new RegExp(`^${MISSING}`) },
      handler: (id) => missingModule(id.slice(MISSING.length)),
    },
  };
}

/** As webpack gives them: relative to the project. */
export function fileGlobals(root: string, file: string): Record<string, string> {
  const path = posixRelative(root, file);
  return { __filename: path, __dirname: posix.dirname(path).replace(/^\.$/, '') };
}
