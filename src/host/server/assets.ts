import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { ASSET_PATH } from '../../protocol/rpc.ts';

/** Every bundle of the host lies in dist/node, next to dist/browser. */
const ASSET_FOLDER = new URL('../browser/', import.meta.url);

const TOP_PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Leyland</title>
    <link rel="icon" href="data:," />
    <style>html, body { margin: 0; overflow: hidden; }</style>
  </head>
  <body><script src="${ASSET_PATH}driver.js"></script></body>
</html>
`;

/** For what cannot change during a run. Each run's browser starts with an empty cache. */
export const CACHE_FOREVER = 'max-age=31536000, immutable';

export interface Asset {
  type: string;
  body: string | Buffer;
}

/** The top page, or one of Leyland's browser bundles. */
export async function readAsset(path: string): Promise<Asset | undefined> {
  const name = path.slice(ASSET_PATH.length).replace(/\?.*/, '');
  if (name === '') return { type: 'text/html; charset=utf-8', body: TOP_PAGE };
  if (!/^[\w-]+\.js$/.test(name)) return undefined;
  const body = await readFile(new URL(name, ASSET_FOLDER)).catch(() => undefined);
  return body && { type: 'text/javascript; charset=utf-8', body };
}

export async function serveAsset(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const asset = await readAsset(request.url ?? '');
  if (!asset) response.writeHead(404).end();
  else
    response.writeHead(200, { 'content-type': asset.type, 'cache-control': CACHE_FOREVER }).end(asset.body);
}
