import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { HeaderMap } from '../../protocol/network.ts';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import type { IncomingResponse, Layer } from '../network/layer.ts';
import type { ServiceContext } from '../run/service.ts';
import type { Server } from '../server/server.ts';
import { relaxOrigin, sharesSubdomains } from './document-domain.ts';

async function askServer({ port }: Server, path: string): Promise<IncomingResponse> {
  const [response] = (await once(get({ host: '127.0.0.1', port, path }), 'response')) as [IncomingMessage];
  return {
    status: response.statusCode!,
    headers: response.headers as HeaderMap,
    body: await buffer(response),
  };
}

/** Serves Leyland's own files on every origin, so that the top page can share the app's. */
export function createRunnerLayer({ project, server }: ServiceContext): Layer {
  return {
    filters: [{ urlPart: ASSET_PATH }],
    async handle({ request }) {
      const { pathname, search } = new URL(request.url);
      if (!pathname.startsWith(ASSET_PATH)) return undefined;
      const response = await askServer(server, pathname + search);
      if (request.resourceType === 'document' && sharesSubdomains(project))
        await relaxOrigin(request.url, response);
      return response;
    },
  };
}
