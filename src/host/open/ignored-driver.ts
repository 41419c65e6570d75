import { encodedMap, type SourceMapSegment, TraceMap } from '@jridgewell/trace-mapping';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import { readAsset, serveAsset } from '../server/assets.ts';
import type { Server } from '../server/server.ts';

const DRIVER = `${ASSET_PATH}driver.js`;

const DEBUGGER_STATEMENT = /\bdebugger(?=[;}])/g;

const DEBUG_SOURCE = 'debugger; // Stopped by .debug(). Its subject is in `subject`.\n';

/** Maps the script to itself, as a source to ignore. DevTools would not stop in that, so `.debug()` gets another. */
function ignoringMap(script: string): object {
  const mappings = script.split('\n').map((text, line): SourceMapSegment[] => [
    [0, 0, line, 0],
    ...[...text.matchAll(DEBUGGER_STATEMENT)].flatMap(({ index, 0: { length } }): SourceMapSegment[] => [
      [index, 1, 0, 0],
      [index + length, 0, line, index + length],
    ]),
  ]);
  const sources = ['leyland/driver.js', 'leyland/debug.js'];
  const sourcesContent = [script, DEBUG_SOURCE];
  return encodedMap(
    new TraceMap({ version: 3, names: [], sources, sourcesContent, mappings, ignoreList: [0] }),
  );
}

/**
 * Puts the driver on the ignore list of DevTools. It wraps `console`, `fetch` and the timers, so DevTools would
 * otherwise name it as the source of the app's console lines and requests, and step into it.
 */
export function routeIgnoredDriver(server: Server): void {
  server.route(DRIVER, (request, response) => {
    // The page may be on the app's origin, whose server does not have the map.
    response.setHeader('sourcemap', `${server.origin}${DRIVER}.map`);
    return serveAsset(request, response);
  });
  server.route(`${DRIVER}.map`, async (_request, response) => {
    const map = ignoringMap(String((await readAsset(DRIVER))?.body));
    const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
    response.writeHead(200, headers).end(JSON.stringify(map));
  });
}
