import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build, type Plugin } from 'rolldown';
import { rememberCompiledFile } from '../../errors/node-error.ts';
import { messageOf, UserError } from '../../errors/user-error.ts';
import { readTextSync } from '../../files/read-text.ts';
import { fallbackFor, replacementFor } from './cypress-package.ts';
import { SCOPE_DEFINES, withFileScope } from './file-scope.ts';
import { declaredFormat, isPlainCommonJs } from './module-format.ts';
import { isInstalledFile, isTypeScript } from './require-hooks.ts';

type Format = 'esm' | 'cjs';

const SCRIPT = /\.[cm]?[jt]sx?$/;

function needsCompiling(file: string): boolean {
  if (file.endsWith('.json') || isTypeScript(file)) return true;
  if (!SCRIPT.test(file)) return false;
  if (!isInstalledFile(file)) return !isPlainCommonJs(file);
  // A shared config package that imports `cypress`, which Node's own resolver might not find.
  return /^import\b[^;]*?from\s*['"]cypress['"]/m.test(readFileSync(file, 'utf8'));
}

/** Compiles the user's own files and leaves everything else to Node, by absolute path. */
function userFilesOnly(format: Format): Plugin {
  return {
    name: 'user-files-only',
    async resolveId(specifier, importer, { kind }) {
      if (!importer || isBuiltin(specifier) || specifier.startsWith('\0')) return null;
      const isRequired = format === 'cjs' && kind !== 'dynamic-import';
      const external = (file: string) => ({
        id: isRequired ? file : pathToFileURL(file).href,
        external: 'absolute' as const,
      });
      const replacement = replacementFor(specifier);
      if (replacement) return external(replacement);

      const resolved =
        (isRequired ? await this.resolve(specifier, importer, { kind: 'require-call' }) : null) ??
        (await this.resolve(specifier, importer, { kind: 'import-statement' }));
      const file = resolved?.id ?? fallbackFor(specifier);
      if (file && isAbsolute(file)) return needsCompiling(file) ? file : external(file);
      if (file || kind !== 'import-statement') return { id: specifier, external: true };
      throw new UserError(`Cannot find "${specifier}", which ${importer} imports.`);
    },
    load: {
      filter: { id: { include: SCRIPT, exclude: /rolldown[:/]runtime/ } },
      handler: (file) => withFileScope(file, readTextSync(file)),
    },
  };
}

async function compileAs(format: Format, file: string, folder: string): Promise<string> {
  const extension = format === 'esm' ? 'mjs' : 'cjs';
  const { output } = await build({
    input: file,
    platform: 'node',
    tsconfig: true,
    treeshake: false,
    logLevel: 'silent',
    transform: { define: SCOPE_DEFINES, target: `node${process.versions.node}` },
    plugins: [userFilesOnly(format)],
    output: {
      dir: folder,
      format,
      exports: 'named',
      // One file for each module keeps the order in which modules and their packages are evaluated.
      preserveModules: true,
      entryFileNames: `[name].${extension}`,
      sourcemap: 'hidden',
      sourcemapExcludeSources: true,
      strict: false,
    },
  });
  const chunks = output.filter((item) => item.type === 'chunk');
  for (const { fileName, map } of chunks)
    if (map) rememberCompiledFile(join(folder, fileName), map.toString());
  return join(folder, chunks.find((chunk) => chunk.isEntry)!.fileName);
}

function compileFailure(error: unknown): UserError {
  const [first = error] = (error as { errors?: unknown[] }).errors ?? [];
  const message = stripVTControlCharacters(messageOf(first));
  return new UserError(message.replace(/const __scope = .*?"\);/, '').trim());
}

/** Compiles a TypeScript or ES module with the files it imports, and gives the file to load in its place. */
export async function compileModule(file: string): Promise<string> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'leyland-module-')));
  // The folder outlives the load, because a task may import more of it.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const format = declaredFormat(file);
  try {
    return await compileAs(format, file, folder).catch((error: unknown) => {
      if (format === 'esm' || !/top-level await/i.test(messageOf(error))) throw error;
      return compileAs('esm', file, folder);
    });
  } catch (error) {
    throw compileFailure(error);
  }
}
