import type { Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Configuration } from 'webpack';
import { messageOf } from '../../errors/user-error.ts';
import { withToken } from '../../server/own-requests.ts';
import type { RequestHandler } from '../../server/server.ts';
import { TOKEN_HEADER } from '../../server/token.ts';
import type { BundlerContext } from '../bundler.ts';
import { forwardRequest, forwardUpgrade } from '../custom/forward.ts';
import { servePublicFolder } from '../public-folder.ts';
import { requireFromPackage, type Webpack } from './presets/preset.ts';

interface DevServerOptions {
  [key: string]: unknown;
}

interface WebpackDevServer {
  server: HttpServer;
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** Answers the requests that are not for the build's output. */
export interface AppServer {
  handle: RequestHandler;
  close(): Promise<void>;
}

/** The options of `devServer` that change what a component's requests get. */
const ANSWERING_OPTIONS = [
  'static',
  'proxy',
  'headers',
  'historyApiFallback',
  'setupMiddlewares',
  'onBeforeSetupMiddleware',
  'onAfterSetupMiddleware',
];

/** Runs the project's webpack-dev-server with nothing to build. */
async function startDevServer(
  { project, server }: BundlerContext,
  webpack: Webpack,
  options: DevServerOptions,
): Promise<AppServer> {
  const DevServer = requireFromPackage('webpack-dev-server', project.root)('webpack-dev-server') as new (
    options: DevServerOptions,
    compiler: unknown,
  ) => WebpackDevServer;
  const devServer = new DevServer(
    {
      ...options,
      host: '127.0.0.1',
      port: 0,
      client: false,
      hot: false,
      liveReload: false,
      webSocketServer: false,
      setupExitSignals: false,
    },
    webpack({ mode: 'development', entry: {}, stats: 'none', infrastructureLogging: { level: 'error' } }),
  );
  await devServer.start();
  // Any program can reach this port too.
  const http = devServer.server;
  const listeners = http.listeners('request') as RequestHandler[];
  const answer: RequestHandler = (request, response) =>
    listeners.forEach((listener) => listener(request, response));
  http.removeAllListeners('request').on('request', withToken(server.token, answer));
  const { port } = http.address() as AddressInfo;
  server.routeUpgrade('/', forwardUpgrade(port));
  return { handle: forwardRequest(port, { [TOKEN_HEADER]: server.token }), close: () => devServer.stop() };
}

export async function startAppServer(
  context: BundlerContext,
  webpack: Webpack,
  config: Configuration & { devServer?: DevServerOptions },
): Promise<AppServer> {
  const options = Object.entries(config.devServer ?? {}).filter(([name]) => ANSWERING_OPTIONS.includes(name));
  const publicOnly = { handle: servePublicFolder(context.project.root), close: async () => {} };
  if (options.length === 0) return publicOnly;
  try {
    return await startDevServer(context, webpack, Object.fromEntries(options));
  } catch (error) {
    const names = options.map(([name]) => name).join(', ');
    context.warn(`The webpack config's \`devServer\` options (${names}) have no effect: ${messageOf(error)}`);
    return publicOnly;
  }
}
