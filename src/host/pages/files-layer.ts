import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { isAtOrInside } from '../files/is-inside.ts';
import type { IncomingResponse, Layer } from '../network/layer.ts';

/** The file that a URL stands for; undefined if it is malformed or would leave the folder. */
export function fileOfUrl(folder: string, url: string): string | undefined {
  try {
    const path = join(folder, decodeURIComponent(new URL(url).pathname));
    return isAtOrInside(folder, path) ? path : undefined;
  } catch {
    return undefined;
  }
}

const notFound = (): IncomingResponse => ({
  status: 404,
  headers: { 'content-type': 'text/html' },
  body: Buffer.from('<!doctype html><title>Not Found</title>Not Found'),
});

async function serveFile(path: string, { pathname, search }: URL): Promise<IncomingResponse> {
  if ((await stat(path)).isDirectory()) {
    if (pathname.endsWith('/')) return serveFile(join(path, 'index.html'), new URL('file:///index.html'));
    return { status: 301, headers: { location: `${pathname}/${search}` } };
  }
  const type = lookup(path) ?? 'application/octet-stream';
  return {
    status: 200,
    headers: { 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type },
    body: await readFile(path),
  };
}

/** Serves the project's files for `cy.visit('page.html')`. Only the test's browser can reach them. */
export function createFilesLayer(origin: string, folder: string): Layer {
  return {
    filters: [{ urlPart: `${origin}/` }],
    handle({ request }) {
      const url = new URL(request.url);
      if (url.origin !== origin) return undefined;
      const path = fileOfUrl(folder, request.url);
      return path === undefined ? notFound() : serveFile(path, url).catch(notFound);
    },
  };
}
