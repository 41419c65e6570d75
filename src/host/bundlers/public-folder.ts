import { join } from 'node:path';
import sirv from 'sirv';
import type { RequestHandler } from '../server/server.ts';

/** Serves the project's `public` folder at `/`, as webpack-dev-server does by default. */
export function servePublicFolder(projectRoot: string): RequestHandler {
  const serve = sirv(join(projectRoot, 'public'), { dev: true });
  return (request, response) => serve(request, response);
}
