import { stripVTControlCharacters } from 'node:util';
import type { Chunk, Compilation, Module, NormalModule, WebpackError } from 'webpack';
import type { TestError } from '../../../protocol/results.ts';
import { posixRelative } from '../../files/posix-path.ts';

/** Others, such as the type errors that ts-loader reports, leave working code behind. */
const FATAL_ERRORS = new Set(['ModuleBuildError', 'ModuleParseError', 'ModuleNotFoundError']);

const fileOf = (module?: Module | null): string | undefined =>
  (module as Partial<NormalModule> | undefined)?.resource?.replace(/\?.*/, '');

/** Webpack gives the place of a parse or import error; a loader puts it in its message. */
function positionOf({ loc, message }: WebpackError): string | undefined {
  if (loc && 'start' in loc) return `${loc.start.line}:${(loc.start.column ?? 0) + 1}`;
  const [, line, column] = /[(:](\d+):(\d+)[):]/.exec(message) ?? [];
  return line && `${line}:${Number(column) + 1}`;
}

function describe(error: WebpackError, root: string): TestError {
  const file = fileOf(error.module);
  const position = positionOf(error);
  const place = [file && posixRelative(root, file), position].filter(Boolean).join(':');
  // A loader's own stack says nothing about the user's code.
  const reason = stripVTControlCharacters(error.message)
    .replace(/\n\s+at .*/g, '')
    .trim();
  return { name: 'CompileError', message: place ? `${place}: ${reason}` : reason, stack: '' };
}

/** Webpack 4 has no chunk graph. */
export const modulesOf = (chunk: Chunk, { chunkGraph }: Partial<Compilation>): Module[] =>
  chunkGraph?.getChunkModules(chunk) ?? chunk.getModules();

/** The first error that keeps one of these chunks from loading. Modules behind an `import()` do not count. */
export function fatalErrorOf(
  compilation: Compilation,
  chunkNames: string[],
  root: string,
): TestError | undefined {
  const chunks = chunkNames.flatMap((name) => compilation.namedChunkGroups.get(name)?.chunks ?? []);
  const modules = new Set<Module>(chunks.flatMap((chunk) => modulesOf(chunk, compilation)));
  const error = (compilation.errors as WebpackError[]).find(
    ({ name, module }) => FATAL_ERRORS.has(name) && module && modules.has(module),
  );
  return error && describe(error, root);
}

/** Errors that fail no spec by themselves, in a few lines. */
export function summarizeOtherErrors(compilation: Compilation, root: string): string | undefined {
  const errors = (compilation.errors as WebpackError[]).filter(({ name }) => !FATAL_ERRORS.has(name));
  if (!errors[0]) return undefined;
  const first = describe(errors[0], root).message.split('\n').slice(0, 4).join('\n');
  return `webpack reported ${errors.length === 1 ? 'an error' : `${errors.length} errors`} but built the specs. The first: ${first}`;
}
