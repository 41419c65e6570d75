import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Configuration, RuleSetRule } from 'webpack';
import { type Preset, requireFromPackage, type Webpack } from './preset.ts';
import { allRules } from './rules.ts';

type NextFunction<Result> = (...args: unknown[]) => Promise<Result>;

interface NextConfig {
  [key: string]: unknown;
  experimental?: { useWasmBinary?: boolean };
}

/** Next.js takes global style sheets only from `_app`, and CSS modules only from its own folders. */
function allowStylesAnywhere(config: Configuration): void {
  const isForStyles = ({ test }: RuleSetRule): boolean =>
    test instanceof RegExp &&
    ['a.css', 'a.scss', 'a.module.css', 'a.module.scss'].some((name) => test.test(name));
  for (const rule of allRules(config.module?.rules)) {
    if (
      rule.issuer &&
      rule.test instanceof RegExp &&
      rule.test.source.includes('module') &&
      isForStyles(rule)
    ) {
      delete rule.issuer;
    }
  }
}

/** Asks the project's Next.js for the config with which `next dev` builds browser code. */
export async function nextPreset(root: string): Promise<Preset> {
  const require = requireFromPackage('next', root);
  const internal = <Result>(path: string, name = 'default'): NextFunction<Result> =>
    require(`./dist/${path}`)[name];

  const nextConfig = await internal<NextConfig>('server/config')('phase-development-server', root);
  const compiled = require('./dist/compiled/webpack/webpack') as { init?(): void; webpack: Webpack };
  compiled.init?.();
  // From Next.js 16 on, the compiler has to be loaded before a loader asks for it.
  if (
    existsSync(
      require.resolve('./package.json').replace(/package\.json$/, 'dist/build/swc/install-bindings.js'),
    )
  ) {
    await internal('build/swc/install-bindings', 'installBindings')(nextConfig.experimental?.useWasmBinary);
  }

  const projectInfo = await internal<object>(
    'build/webpack-config',
    'loadProjectInfo',
  )({
    dir: root,
    config: nextConfig,
    dev: true,
  });
  const config = await internal<Configuration>('build/webpack-config')(root, {
    ...projectInfo,
    buildId: 'leyland',
    compilerType: 'client',
    config: nextConfig,
    dev: true,
    entrypoints: {},
    pagesDir: ['pages', 'src/pages'].map((folder) => join(root, folder)).find(existsSync) ?? root,
    rewrites: { beforeFiles: [], afterFiles: [], fallback: [] },
    runWebpackSpan: internal('trace/trace', 'trace')('leyland'),
  });
  allowStylesAnywhere(config);
  return { webpack: compiled.webpack, config };
}
