import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import sirv from 'sirv';
import { UserError } from '../host/errors/user-error.ts';
import { readTextSync } from '../host/files/read-text.ts';
import { CACHE_FOREVER } from '../host/server/assets.ts';
import { withToken } from '../host/server/own-requests.ts';
import { startServer } from '../host/server/start-server.ts';
import { parseStoryIndex } from './story-index.ts';
import type { Storybook } from './storybook.ts';

const DEFAULT_OUTPUT = 'storybook-static';
const ENTRY_FILES = ['index.html', 'iframe.html', 'index.json'];
const HOW_TO_BUILD = 'Give the folder that `storybook build` wrote, or the URL of a running Storybook.';

function findFolder(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${path} does not exist. ${HOW_TO_BUILD}`);
  if (stats.isDirectory()) return realpathSync(path);
  if (ENTRY_FILES.includes(basename(path))) return realpathSync(dirname(path));
  throw new UserError(`${path} is not a folder. ${HOW_TO_BUILD}`);
}

function ensureIsBuilt(folder: string): void {
  const has = (...path: string[]): boolean => existsSync(join(folder, ...path));
  const missing = ['index.json', 'iframe.html'].filter((file) => !has(file));
  if (missing.length === 0) return;
  const problem = `${folder} is not a built Storybook: it has no ${missing.join(' and no ')}.`;
  if (has(DEFAULT_OUTPUT, 'index.json'))
    throw new UserError(`${problem} Did you mean ${join(folder, DEFAULT_OUTPUT)}?`);
  if (has('iframe.html'))
    throw new UserError(`${problem} Its build may have failed, or it is older than Storybook 7.`);
  throw new UserError(`${problem} ${HOW_TO_BUILD}`);
}

function ensureHasScripts(folder: string, html: string): void {
  const scripts = [...html.matchAll(/["'](\.\/[^"']*iframe[^"'/]*\.js)["']/g)].map(([, path]) =>
    join(folder, path!),
  );
  const missing = scripts.find((script) => !existsSync(script));
  if (missing)
    throw new UserError(`The Storybook is incomplete: its iframe.html needs ${missing}. Build it again.`);
}

/** A Storybook that was built for a path on a site, such as `/design/`, asks for its scripts there. */
function basePathOf(folder: string, html: string): string {
  for (const [, path = ''] of html.matchAll(/<script[^>]* src="(\/[^/"][^"?]*)/g)) {
    const parts = path.split('/');
    const depth = parts.findIndex((_, start) => start > 0 && existsSync(join(folder, ...parts.slice(start))));
    if (depth > 1) return `${parts.slice(0, depth).join('/')}/`;
  }
  return '/';
}

/** Serves a built Storybook on loopback, on an origin of its own. */
export async function serveBuiltStorybook(path: string): Promise<Storybook> {
  const folder = findFolder(path);
  ensureIsBuilt(folder);
  const indexFile = join(folder, 'index.json');
  const stories = parseStoryIndex(readTextSync(indexFile), indexFile);
  const html = readTextSync(join(folder, 'iframe.html'));
  ensureHasScripts(folder, html);
  const base = basePathOf(folder, html);

  const server = await startServer(null);
  const serve = sirv(folder, {
    dev: true,
    setHeaders: (response) => response.setHeader('cache-control', CACHE_FOREVER),
  });
  for (const prefix of new Set(['/', base])) {
    server.route(
      prefix,
      withToken(server.token, (request, response) => {
        request.url = request.url?.slice(prefix.length - 1);
        serve(request, response);
      }),
    );
  }
  const previewUrl = `${server.origin}${base}iframe.html`;
  return { previewUrl, stories, folder, server, close: () => server.close() };
}
