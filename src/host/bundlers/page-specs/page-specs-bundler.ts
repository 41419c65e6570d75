import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { BRIDGE_PATH, REQUIRE_PATH } from '../../../protocol/pages.ts';
import { ASSET_PATH } from '../../../protocol/rpc.ts';
import type { SpecFile } from '../../../protocol/spec.ts';
import { messageOf } from '../../errors/user-error.ts';
import { createTemporaryFolder } from '../../files/temporary-folder.ts';
import { checkBaseUrl } from '../../pages/check-base-url.ts';
import { scriptLiteral } from '../../server/html-text.ts';
import type { RequestHandler } from '../../server/server.ts';
import type { Bundler, BundlerContext } from '../bundler.ts';
import type { Script } from './script.ts';

const HTML = 'text/html; charset=utf-8';
const JAVASCRIPT = 'text/javascript; charset=utf-8';

const BRIDGE_DOCUMENT = `<!doctype html><meta charset="utf-8"><body>
<script src="${ASSET_PATH}driver.js"></script>`;

function frameDocument(scriptPaths: string[]): string {
  return `<!doctype html><meta charset="utf-8"><body><script>
parent.Cypress.onSpecWindow(window, ${scriptLiteral(scriptPaths)}.map((src) => () => new Promise((onload, reject) => {
  const onerror = () => reject(new Error('Failed to fetch ' + src));
  document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
})));
</script>`;
}

function serve(type: string, body: () => string | Promise<string>): RequestHandler {
  return async (_request, response) => {
    const text = await body();
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(text);
  };
}

/** Bundles the support file once and each spec on its own, as Cypress does: they share no module. */
export async function createPageSpecsBundler({ project, server }: BundlerContext): Promise<Bundler> {
  const { baseUrl, hosts, supportFile } = project.config;
  if (baseUrl) await checkBaseUrl(baseUrl, hosts);
  const scratch = project.plugins.has('file:preprocessor') ? createTemporaryFolder('specs') : undefined;
  const published = new Map<string, Promise<string>>();
  const scripts = new Map<string, Script>();
  server.route(
    BRIDGE_PATH,
    serve(HTML, () => BRIDGE_DOCUMENT),
  );

  /** No other page can guess the path, and so read the user's code. */
  function publish(name: string, handler: RequestHandler): string {
    const path = `${ASSET_PATH}specs/${randomUUID()}/${encodeURIComponent(name)}`;
    server.route(path, handler);
    return path;
  }

  function registerModule(specifier: string, importer: string): string {
    const key = randomUUID();
    let script: Promise<Script> | undefined;
    const code = async (): Promise<string> => {
      const { bundleRequired } = await import('./bundle-script.ts');
      return (await (script ??= bundleRequired(project, { specifier, importer }, registerModule))).code;
    };
    server.route(REQUIRE_PATH + key, serve(JAVASCRIPT, code));
    return key;
  }

  async function compile(file: string): Promise<string> {
    const script = scratch
      ? await (await import('./preprocess-script.ts')).preprocessScript(project, file, scratch.folder)
      : await (await import('./bundle-script.ts')).bundleScript(project, file, registerModule);
    const path = publish(
      basename(file),
      serve(JAVASCRIPT, () => script.code),
    );
    scripts.set(path, script);
    return path;
  }

  function scriptPathsOf(spec: SpecFile): Promise<string[]> {
    const pathOf = (file: string): Promise<string> => {
      if (!published.has(file)) published.set(file, compile(file));
      return published.get(file)!;
    };
    return Promise.all([...(supportFile ? [supportFile] : []), spec.absolute].map(pathOf));
  }

  return {
    async prepare(spec) {
      try {
        const html = frameDocument(await scriptPathsOf(spec));
        return {
          frameUrl: publish(
            'frame.html',
            serve(HTML, () => html),
          ),
        };
      } catch (error) {
        const cause = stripVTControlCharacters(messageOf(error));
        const message = `${spec.relative} could not be compiled.\n\n${cause}`;
        return { error: { name: 'Error', message, stack: '' } };
      }
    },
    isOwnPath: () => false,
    sourceMapOf: async (url) => (URL.canParse(url) ? scripts.get(new URL(url).pathname) : undefined),
    async dependenciesOf(spec) {
      const paths = await scriptPathsOf(spec).catch(() => undefined);
      return scratch ? undefined : paths?.flatMap((path) => scripts.get(path)?.inputs ?? []);
    },
    async close() {
      scratch?.remove();
    },
  };
}
