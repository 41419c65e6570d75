import { randomUUID } from 'node:crypto';
import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../../errors/user-error.ts';
import type { Bundler, BundlerContext } from '../bundler.ts';
import type { Script } from '../page-specs/script.ts';
import { servePublicFolder } from '../public-folder.ts';
import { appendToBody, componentFrameUrl, readIndexHtml, routeComponentFrames } from '../spec-frame.ts';
import { bundleComponentSpec } from './bundle-component-spec.ts';

/** For component projects from before Cypress had dev servers. */
export async function createBuiltInBundler({ project, server }: BundlerContext): Promise<Bundler> {
  const indexHtml = await readIndexHtml(project);
  const folder = `/__cypress/src/${randomUUID()}/`;
  const scripts = new Map<string, Script>();
  const pathOf = (specFile: string): string => `${folder}${encodeURIComponent(specFile)}`;

  const servePublic = servePublicFolder(project.root);
  server.route('/', servePublic);
  server.route(folder, (request, response) => {
    const script = scripts.get(request.url ?? '');
    response
      .writeHead(script ? 200 : 404, { 'content-type': 'text/javascript; charset=utf-8' })
      .end(script?.code);
  });
  routeComponentFrames(server, '/', servePublic, async (specFile) =>
    appendToBody(indexHtml, `<script src="${pathOf(specFile)}"></script>`),
  );

  return {
    async prepare(spec) {
      try {
        scripts.set(pathOf(spec.absolute), await bundleComponentSpec(project, spec.absolute));
        return { frameUrl: componentFrameUrl(spec) };
      } catch (error) {
        const cause = stripVTControlCharacters(messageOf(error)).replace(/\n\s+at .*/g, '');
        return { error: { name: 'CompileError', message: cause, stack: '' } };
      }
    },
    isOwnPath: (path) => path.startsWith(folder),
    sourceMapOf: async (url) => (URL.canParse(url) ? scripts.get(new URL(url).pathname) : undefined),
    filesToWatch: (spec) => scripts.get(pathOf(spec.absolute))?.inputs,
    // Each spec is bundled anew whenever it is prepared.
    refresh: async () => {},
    dependenciesOf: (spec) =>
      bundleComponentSpec(project, spec.absolute).then(
        ({ inputs }) => inputs,
        () => undefined,
      ),
    close: async () => {},
  };
}
