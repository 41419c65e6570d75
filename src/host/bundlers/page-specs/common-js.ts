import type { TsConfigJsonResolved } from 'get-tsconfig';
import type { Plugin } from 'rolldown';
import { transformSync } from 'rolldown/utils';
import { transform } from 'sucrase';

type CompilerOptions = TsConfigJsonResolved['compilerOptions'];

const OWN_SOURCE = { include: /\.[jt]sx?$/, exclude: [/[\\/]node_modules[\\/]/, /^\0/] };

const USE_STRICT = '"use strict";';

function isAlwaysStrict({ alwaysStrict, strict }: CompilerOptions = {}): boolean {
  return alwaysStrict ?? strict ?? false;
}

/** With these settings TypeScript makes `import * as name` a plain `require`, which specs then call. */
function importsWithoutInterop({ esModuleInterop, module, target }: CompilerOptions = {}): boolean {
  return !esModuleInterop && /^(commonjs|es[35])$/i.test(module ?? target ?? '');
}

/**
 * Compiles the project's own files to CommonJS, as Cypress does. Specs rely on it: they stub what they
 * import, mix `import` with `module.exports`, and `require` a default export. Code that does not parse
 * is left for the bundler to report.
 */
export function commonJs(compilerOptions: CompilerOptions): Plugin[] {
  const isPlainJs = new Set<string>();
  return [
    {
      name: 'leyland:plain-js',
      // A result that names no package.json leaves the format open, whatever the project's `type`.
      async resolveId(specifier, importer, { kind }) {
        if (importer?.includes('node_modules')) return undefined;
        const resolved = await this.resolve(specifier, importer, { kind });
        return resolved && !resolved.external && !resolved.id.includes('node_modules')
          ? resolved.id
          : resolved;
      },
      transform: {
        filter: { id: OWN_SOURCE },
        handler(source, id) {
          const { code, map, errors } = transformSync(id, source, {
            lang: id.endsWith('.js') ? 'jsx' : undefined,
            jsx: { runtime: 'classic' },
            tsconfig: { compilerOptions: { ...compilerOptions, jsx: undefined, target: undefined } },
            sourcemap: true,
          });
          if (errors.length > 0) return undefined;
          isPlainJs.add(id);
          return { code, map, moduleType: 'js' };
        },
      },
    },
    {
      name: 'leyland:common-js',
      transform: {
        filter: { id: OWN_SOURCE },
        handler(source, id) {
          if (!isPlainJs.has(id)) return undefined;
          const isTypeScript = /\.tsx?$/.test(id);
          const body = source.replace(/^#!/, '//');
          const { code, sourceMap } = transform(body, {
            transforms: ['imports'],
            disableESTransforms: true,
            enableLegacyBabel5ModuleInterop: !isTypeScript,
            enableLegacyTypeScriptModuleInterop:
              isTypeScript && source.includes('import * as') && importsWithoutInterop(compilerOptions),
            filePath: id,
            sourceMapOptions: { compiledFilename: id },
          });
          // TypeScript leaves a file that neither imports nor exports in sloppy mode.
          const isSloppy = isTypeScript && code === USE_STRICT + body && !isAlwaysStrict(compilerOptions);
          const compiled = isSloppy ? ' '.repeat(USE_STRICT.length) + body : code;
          // The bundler drops a `use strict` at the top of a file.
          return { code: `(function () {${compiled}\n})();`, map: JSON.stringify(sourceMap) };
        },
      },
    },
  ];
}
