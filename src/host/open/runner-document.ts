import { ASSET_PATH } from '../../protocol/rpc.ts';
import type { Server } from '../server/server.ts';
import { routeIgnoredDriver } from './ignored-driver.ts';

const DOCUMENT = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>Leyland</title>
    <link rel="icon" href="data:," />
    <style>html, body { height: 100%; margin: 0; overflow: clip; }</style>
  </head>
  <body>
    <div id="root"></div>
    ${['interactive', 'runner', 'driver'].map((name) => `<script src="${ASSET_PATH}${name}.js"></script>`).join('')}
    <script>history.replaceState(null, '', location.pathname + location.search);</script>
  </body>
</html>
`;

/** Serves the runner in the place of the plain top page. Its secrets are in the URL's fragment, until its scripts have read them. */
export function routeRunnerDocument(server: Server): void {
  routeIgnoredDriver(server);
  server.route(`${ASSET_PATH}?`, (_request, response) => {
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
      .end(DOCUMENT);
  });
}
