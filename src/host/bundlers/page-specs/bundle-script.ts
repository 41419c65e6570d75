import { dirname, isAbsolute, join } from 'node:path';
import { getTsconfig } from 'get-tsconfig';
import { type InputOptions, type Plugin, rolldown } from 'rolldown';
import type { Project } from '../../config/project.ts';
import { NODE_GLOBALS, nodeShims } from './node-shims.ts';
import type { Script } from './script.ts';
import { type RegisterModule, webpackIdioms } from './webpack-idioms.ts';

/** A tsconfig that cannot be read, such as one extending a package that is not installed, is no reason to fail. */
function findTsconfig(file: string): string | false {
  try {
    return getTsconfig(dirname(file))?.path ?? false;
  } catch {
    return false;
  }
}

function inputOptions(project: Project, file: string, registerModule: RegisterModule): InputOptions {
  return {
    cwd: project.root,
    platform: 'browser',
    tsconfig: findTsconfig(file),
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
    plugins: [nodeShims(project.config.configFile), webpackIdioms(project.root, registerModule)],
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
      exports: 'named',
      codeSplitting: false,
      minify: false,
      sourcemap: 'hidden',
    });
    const [{ code, map, fileName, moduleIds }] = output;
    return { code, map: map?.toString(), file: join(root, fileName), inputs: moduleIds.filter(isAbsolute) };
  } finally {
    await build.close();
  }
}

export function bundleScript(
  project: Project,
  file: string,
  registerModule: RegisterModule,
): Promise<Script> {
  return generate({ ...inputOptions(project, file, registerModule), input: file }, project.root);
}

/** A script whose `leylandExports.default` is what `require(specifier)` gives in the importing file. */
export function bundleRequired(
  project: Project,
  { specifier, importer }: { specifier: string; importer: string },
  registerModule: RegisterModule,
): Promise<Script> {
  const input = `${importer}.required.js`;
  const entry: Plugin = {
    name: 'leyland:required',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? `export default require(${JSON.stringify(specifier)});` : undefined),
  };
  const options = inputOptions(project, importer, registerModule);
  return generate({ ...options, input, plugins: [entry, options.plugins] }, project.root);
}
