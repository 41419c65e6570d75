import type { InlineConfig, ViteDevServer } from 'vite';
import { messageOf, UserError } from '../../errors/user-error.ts';
import type { RequestHandler, Server } from '../../server/server.ts';
import type { Vite } from './load-vite.ts';

export interface DevServer {
  vite: ViteDevServer;
  handle: RequestHandler;
  /** Aborts when Vite next wants its pages reloaded, as after it has found a new dependency. */
  readonly outdated: AbortSignal;
}

/** Vite exits the process on SIGTERM and when its input ends, which would lose the run's results. */
async function withoutExitListeners<T>(start: () => Promise<T>): Promise<T> {
  const sources: [NodeJS.EventEmitter, string][] = [
    [process, 'SIGTERM'],
    [process.stdin, 'end'],
  ];
  const before = new Set(sources.flatMap(([emitter, event]) => emitter.listeners(event)));
  const started = await start();
  for (const [emitter, event] of sources) {
    for (const listener of emitter.listeners(event))
      if (!before.has(listener)) emitter.off(event, listener as () => void);
  }
  return started;
}

/** Starts Vite, and hands it every request that no other route of `server` takes. */
export async function startDevServer(vite: Vite, config: InlineConfig, server: Server): Promise<DevServer> {
  const devServer = await withoutExitListeners(() => vite.createServer(config)).catch((error: unknown) => {
    throw new UserError(`Vite could not start: ${messageOf(error)}`, { cause: error });
  });

  let generation = new AbortController();
  const send = devServer.ws.send.bind(devServer.ws) as (...args: unknown[]) => void;
  devServer.ws.send = (...args: unknown[]) => {
    if ((args[0] as { type?: string }).type !== 'full-reload') return send(...args);
    const ended = generation;
    generation = new AbortController();
    ended.abort();
  };

  // Listening is what starts Vite's plugins and its optimizer, but requests come only through Leyland's server.
  const http = devServer.httpServer;
  if (http) {
    http.address = () => ({ address: '127.0.0.1', family: 'IPv4', port: server.port });
    http.on('connection', (socket) => socket.destroy());
    await new Promise<void>((resolve, reject) => http.once('error', reject).listen(0, '127.0.0.1', resolve));
    server.routeUpgrade('/', (request, socket, head) => http.emit('upgrade', request, socket, head));
  }
  const handle: RequestHandler = (request, response) => devServer.middlewares(request, response);
  server.route('/', handle);

  return {
    vite: devServer,
    handle,
    get outdated() {
      return generation.signal;
    },
  };
}
