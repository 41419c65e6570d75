import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Compilation, Compiler, OutputFileSystem, sources } from 'webpack';
import { toPosix } from '../../files/posix-path.ts';

export interface Build {
  compilation: Compilation;
  /** By path below the public path. A source makes its map only when asked. */
  files: Map<string, sources.Source>;
}

type Callback = (error: NodeJS.ErrnoException | null) => void;

const succeed = (...args: unknown[]): void => (args.at(-1) as Callback)(null);
const findNothing = (...args: unknown[]): void =>
  (args.at(-1) as Callback)(Object.assign(new Error('No such file'), { code: 'ENOENT' }));

/** Output is served from memory. */
const NO_DISK = {
  join,
  mkdir: succeed,
  mkdirp: succeed,
  writeFile: succeed,
  unlink: succeed,
  stat: findNothing,
  readFile: findNothing,
} as OutputFileSystem;

/** Returns a function that builds. Modules that do not compile are in the output, as code that throws. */
export function createBuilder(compiler: Compiler): () => Promise<Build> {
  let files: Build['files'];
  compiler.outputFileSystem = NO_DISK;
  // After every other plugin, and before webpack lets go of the sources.
  compiler.hooks.emit.tap({ name: 'leyland', stage: Infinity }, ({ assets }) => {
    for (const [name, source] of Object.entries(assets))
      files.set(toPosix(name).replace(/[?#].*/, ''), source);
  });
  compiler.hooks.compilation.tap('leyland', (compilation) => {
    compilation.hooks.buildModule.tap('leyland', (module) => {
      module.useSourceMap = true;
    });
  });
  return async () => {
    files = new Map();
    const stats = await promisify(compiler.run.bind(compiler))();
    return { compilation: stats!.compilation, files };
  };
}
