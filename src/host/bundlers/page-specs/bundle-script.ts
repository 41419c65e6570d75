import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { getTsconfig, type TsConfigResult } from 'get-tsconfig';
import { type InputOptions, type Plugin, rolldown, type RolldownLog } from 'rolldown';
import type { Project } from '../../config/project.ts';
import { posixRelative } from '../../files/posix-path.ts';
import { standInPlugin } from '../../visual/plugin-stand-in.ts';
import { commonJs } from './common-js.ts';
import { LOOSE_REQUIRE, requireMethods } from './loose-require.ts';
import { NODE_GLOBALS, nodeShims } from './node-shims.ts';
import type { Script } from './script.ts';
import { type RegisterModule, webpackIdioms } from './webpack-idioms.ts';

/** A tsconfig that cannot be read, such as one extending a package that is not installed, is no reason to fail. */
function findTsconfig(file: string): TsConfigResult | null {
  try {
    return getTsconfig(dirname(file));
  } catch {
    return null;
  }
}

/** For a missing import, the bundler's own message would quote compiled code. */
function describeProblem({ exporter, id = '', message }: RolldownLog, root: string): string {
  if (!exporter || !existsSync(id)) return message;
  const line =
    readFileSync(id, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes(exporter)) + 1;
  return `Could not resolve '${exporter}' in ${posixRelative(root, id)}:${line}. Check the path, or install the package.`;
}

function inputOptions(project: Project, file: string, registerModule: RegisterModule): InputOptions {
  const tsconfig = findTsconfig(file);
  return {
    cwd: project.root,
    platform: 'browser',
    tsconfig: tsconfig?.path ?? false,
    resolve: { extensions: ['.js', '.json', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts'] },
    moduleTypes: { '.js': 'jsx' },
    transform: {
      jsx: { runtime: 'classic' },
      define: { global: 'globalThis', 'process.env.NODE_ENV': '"development"' },
      inject: NODE_GLOBALS,
    },
    // Callbacks of `cy.origin()` and `cy.session()` are used as text, so they must stay as they were written.
    treeshake: false,
    optimization: { inlineConst: false },
    shimMissingExports: true,
    plugins: [
      nodeShims(project.config.configFile),
      standInPlugin(project.root),
      commonJs(tsconfig?.config.compilerOptions),
      webpackIdioms(project.root, registerModule),
      requireMethods(project.root),
    ],
    onLog(_level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
    },
  };
}

async function generate(options: InputOptions, root: string): Promise<Script> {
  const build = await rolldown(options);
  try {
    const { output } = await build.generate({
      dir: root,
      format: 'iife',
      name: 'leylandExports',
      intro: LOOSE_REQUIRE,
      exports: 'named',
      codeSplitting: false,
      minify: false,
      sourcemap: 'hidden',
    });
    const [{ code, map, fileName, moduleIds }] = output;
    const inputs = moduleIds.filter((id) => isAbsolute(id) && id !== options.input);
    return { code, map: map?.toString(), file: join(root, fileName), inputs };
  } catch (error) {
    const problems = (error as { errors?: RolldownLog[] }).errors;
    throw problems ? new Error(problems.map((problem) => describeProblem(problem, root)).join('\n')) : error;
  } finally {
    await build.close();
  }
}

/** Bundles `code` as if it stood in a module beside `file`. */
function bundleEntry(
  project: Project,
  { code, file }: { code: string; file: string },
  registerModule: RegisterModule,
): Promise<Script> {
  const input = `${file}.entry.mjs`;
  const entry: Plugin = {
    name: 'leyland:entry',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? code : undefined),
  };
  const options = inputOptions(project, file, registerModule);
  return generate({ ...options, input, plugins: [entry, options.plugins] }, project.root);
}

/** The file is not itself the entry: a CommonJS entry would run only once its exports are read. */
export function bundleScript(
  project: Project,
  file: string,
  registerModule: RegisterModule,
): Promise<Script> {
  return bundleEntry(project, { code: `import ${JSON.stringify(file)};`, file }, registerModule);
}

/** A script whose `leylandExports.default` is what `require(specifier)` gives in the importing file. */
export function bundleRequired(
  project: Project,
  { specifier, importer }: { specifier: string; importer: string },
  registerModule: RegisterModule,
): Promise<Script> {
  const code = `export default require(${JSON.stringify(specifier)});`;
  return bundleEntry(project, { code, file: importer }, registerModule);
}
