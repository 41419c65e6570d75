import { setMaxListeners } from 'node:events';
import type { InlineConfig, ViteDevServer } from 'vite';
import { messageOf, UserError } from '../../errors/user-error.ts';
import { unlessAborted, withDeadline } from '../../run/deadline.ts';
import { FORBIDDEN_UPGRADE } from '../../server/own-requests.ts';
import type { RequestHandler, Server } from '../../server/server.ts';
import {
  blamedPackages,
  onLoggedFailure,
  onUnhandledFailure,
  unbundledPlugin,
} from './broken-dependencies.ts';
import type { Vite } from './load-vite.ts';

export interface DevServer {
  /** Another takes its place when a dependency cannot be pre-bundled. */
  readonly vite: ViteDevServer;
  /** Does the work again if the server is replaced before it is done. */
  use<T>(work: (vite: ViteDevServer) => Promise<T>): Promise<T>;
  handle: RequestHandler;
  /** Aborts when Vite next wants its pages reloaded, as after it has found a new dependency. */
  readonly outdated: AbortSignal;
  close(): Promise<void>;
}

/** A server whose pre-bundling has failed may never finish closing. */
const CLOSE_TIMEOUT = 2000;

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

function widelyWatched(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}

async function launch(
  vite: Vite,
  config: InlineConfig,
  server: Server,
  onReload: () => void,
): Promise<ViteDevServer> {
  const devServer = await withoutExitListeners(() => vite.createServer(config)).catch((error: unknown) => {
    throw new UserError(`Vite could not start: ${messageOf(error)}`, { cause: error });
  });

  const send = devServer.ws.send.bind(devServer.ws) as (...args: unknown[]) => void;
  devServer.ws.send = (...args: unknown[]) =>
    (args[0] as { type?: string }).type === 'full-reload' ? onReload() : send(...args);

  // Listening is what starts Vite's plugins and its optimizer, but requests come only through Leyland's server.
  const http = devServer.httpServer;
  if (http) {
    http.address = () => ({ address: '127.0.0.1', family: 'IPv4', port: server.port });
    http.on('connection', (socket) => socket.destroy());
    await new Promise<void>((resolve, reject) => http.once('error', reject).listen(0, '127.0.0.1', resolve));
    server.routeUpgrade('/', (request, socket, head) => {
      // No page needs Vite's own socket, over which it would give modules without the token.
      if (/vite-/.test(request.headers['sec-websocket-protocol'] ?? '')) socket.end(FORBIDDEN_UPGRADE);
      else http.emit('upgrade', request, socket, head);
    });
  }
  return devServer;
}

/** Starts Vite, and hands it every request that no other route of `server` takes. */
export async function startDevServer(
  vite: Vite,
  given: InlineConfig,
  server: Server,
  warn?: (message: string) => void,
): Promise<DevServer> {
  const unbundled = new Set<string>();
  const config = { ...given, plugins: [given.plugins, unbundledPlugin(unbundled)] };
  let generation = widelyWatched();
  let replacement = widelyWatched();
  let current: ViteDevServer;

  function outdate(): void {
    const ended = generation;
    generation = widelyWatched();
    ended.abort();
  }

  async function start(): Promise<ViteDevServer> {
    current = await launch(vite, config, server, outdate);
    onLoggedFailure(current, recover);
    return current;
  }

  /** Vite serves no dependency at all once one has failed, so it starts again without that one. */
  function recover(failure: unknown): boolean {
    const blamed = blamedPackages(failure);
    const news = [...blamed].filter(([name]) => !unbundled.has(name));
    for (const [name, reason] of news) {
      unbundled.add(name);
      warn?.(`Vite cannot pre-bundle ${name}, so the specs that import it may fail: ${reason}`);
    }
    if (news.length > 0) {
      const ended = replacement;
      replacement = widelyWatched();
      started = started.then((old) => withDeadline(old.close(), CLOSE_TIMEOUT).then(start, start));
      ended.abort();
      outdate();
    }
    return blamed.size > 0;
  }

  async function use<T>(work: (vite: ViteDevServer) => Promise<T>): Promise<T> {
    const { signal } = replacement;
    const running = await started;
    try {
      signal.throwIfAborted();
      return await unlessAborted(work(running), signal);
    } catch (error) {
      if (signal.aborted) return use(work);
      throw error;
    }
  }

  const stopListening = onUnhandledFailure(recover);
  let started = start();
  await started;
  const handle: RequestHandler = async (request, response) => (await started).middlewares(request, response);
  server.route('/', handle);
  return {
    get vite() {
      return current;
    },
    use,
    handle,
    get outdated() {
      return generation.signal;
    },
    close: async () => (await started).close().finally(stopListening),
  };
}
