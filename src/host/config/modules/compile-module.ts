import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build, type Plugin } from 'rolldown';
import { rememberCompiledFile } from '../../errors/node-error.ts';
import { messageOf, UserError } from '../../errors/user-error.ts';
import { findUpwards } from '../../files/folders-above.ts';
import { readTextSync } from '../../files/read-text.ts';
import { createTemporaryFolder } from '../../files/temporary-folder.ts';
import { fallbackFor, replacementFor } from './cypress-package.ts';
import { SCOPE_DEFINES, withFileScope } from './file-scope.ts';
import { declaredFormat, isInstalledFile, isPlainCommonJs, isScript, isTypeScript } from './module-format.ts';

type Format = 'esm' | 'cjs';

interface Settings {
  format: Format;
  tsconfig: string | false;
}

function needsCompiling(file: string): boolean {
  if (file.endsWith('.json') || isTypeScript(file)) return true;
  if (!isScript(file)) return false;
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
    load: (file) => (isAbsolute(file) && isScript(file) ? withFileScope(file, readTextSync(file)) : null),
  };
}

async function compile(file: string, folder: string, { format, tsconfig }: Settings): Promise<string> {
  const extension = format === 'esm' ? 'mjs' : 'cjs';
  const { output } = await build({
    input: file,
    platform: 'node',
    tsconfig,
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

async function compileLeniently(
  file: string,
  folder: string,
  settings: Settings,
): Promise<string | undefined> {
  try {
    return await compile(file, folder, settings);
  } catch (error) {
    const message = messageOf(error);
    const retryWith = (change: Partial<Settings>) =>
      compileLeniently(file, folder, { ...settings, ...change });
    // A tsconfig.json may extend a file that a framework has not generated yet.
    if (settings.tsconfig && /tsconfig/i.test(message)) return retryWith({ tsconfig: false });
    if (settings.format === 'cjs' && /top-level await/i.test(message)) return retryWith({ format: 'esm' });
    if (settings.format === 'cjs' && message.includes('MISSING_EXPORT')) return undefined;
    throw compileFailure(error);
  }
}

/**
 * Compiles a TypeScript or ES module with the files it imports, and gives the file to load in its place.
 * Gives undefined if those mix `import` with `module.exports`, which only works file by file.
 */
export function compileModule(file: string): Promise<string | undefined> {
  // The folder outlives the load, because a task may import more of it.
  const { folder } = createTemporaryFolder('module');
  // The nearest one applies, even if its `include` leaves the file out.
  const tsconfig = findUpwards(file, ['tsconfig.json']) ?? false;
  return compileLeniently(file, folder, { format: declaredFormat(file), tsconfig });
}
