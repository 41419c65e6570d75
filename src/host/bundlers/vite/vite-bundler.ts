import { relative } from 'node:path';
import type { DevServerSettings } from '../../config/project.ts';
import type { Bundler, BundlerContext } from '../bundler.ts';
import { appendToBody, componentFrameUrl, routeComponentFrames, scriptLiteral } from '../spec-frame.ts';
import { startDevServer } from './dev-server.ts';
import { loadVite } from './load-vite.ts';
import { createViteConfig } from './vite-config.ts';

export async function createViteBundler(
  context: BundlerContext,
  settings: DevServerSettings,
): Promise<Bundler> {
  const { project, server } = context;
  const projectVite = await loadVite(project.root);
  const { normalizePath } = projectVite.vite;
  const dev = await startDevServer(
    projectVite.vite,
    await createViteConfig(context, settings, projectVite),
    server,
  );
  const { base, root } = dev.vite.config;

  function urlOf(file: string): string {
    const path = normalizePath(relative(root, file));
    return base + encodeURI(path.startsWith('../') ? `@fs/${normalizePath(file).replace(/^\//, '')}` : path);
  }

  routeComponentFrames(server, base, dev.handle, async (specPath) => {
    const files = [project.config.supportFile, specPath].filter((file) => file !== false);
    const loader = `<script>
      window.Cypress = parent.Cypress;
      window.global = window;
      window.process ??= {};
      Cypress.onSpecWindow(window, ${scriptLiteral(files.map(urlOf))}.map((url) => () => import(url)));
    </script>`;
    return appendToBody(await dev.vite.transformIndexHtml(base, ''), loader);
  });

  return {
    prepare: async (spec) => ({ frameUrl: componentFrameUrl(spec), outdated: dev.outdated }),
    isOwnPath: (path) => base !== '/' && path.startsWith(base),
    async sourceMapOf(url) {
      const { pathname, search } = new URL(url);
      if (!pathname.startsWith(base)) return undefined;
      const module = await dev.vite.moduleGraph.getModuleByUrl(
        decodeURI(pathname.slice(base.length - 1)) + search,
      );
      if (!module?.file) return undefined;
      const map = module.transformResult?.map;
      return { file: module.file, map: map?.mappings ? JSON.stringify(map) : undefined };
    },
    close: () => dev.vite.close(),
  };
}
