import { EventEmitter } from 'node:events';
import type { DevServerFunction, DevServerSettings } from '../../config/project.ts';
import { describeNodeError } from '../../errors/node-error.ts';
import { UserError } from '../../errors/user-error.ts';
import type { Bundler, BundlerContext } from '../bundler.ts';
import { componentFrameUrl, routeComponentFrames } from '../spec-frame.ts';
import { forwardRequest, forwardUpgrade } from './forward.ts';
import { servedSourceOf } from './served-source-maps.ts';
import { BUNDLER_REQUESTED, type BundlerRequest } from './stand-in.ts';

interface StartedServer {
  port?: unknown;
  close?(done: () => void): unknown;
}

type CreateNamed = (context: BundlerContext, settings: DevServerSettings) => Promise<Bundler>;

const CLOSE_TIMEOUT_MS = 1000;

/** `close` may take a callback, return a promise, or wait for connections that never end. */
function stop(started: StartedServer | undefined): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => resolve();
    if (!started?.close) return finish();
    setTimeout(finish, CLOSE_TIMEOUT_MS).unref();
    const result = started.close(finish);
    if (result instanceof Promise || started.close.length === 0) Promise.resolve(result).then(finish, finish);
  });
}

/** Serves the project's own server from the origin of the top page. */
function forwardingBundler({ project, server }: BundlerContext, port: number): Omit<Bundler, 'close'> {
  const base = `${project.config.devServerPublicPathRoute}/`;
  const forward = forwardRequest(port);
  server.route('/', forward);
  server.routeUpgrade('/', forwardUpgrade(port));
  routeComponentFrames(server, base, forward, async (specPath) => {
    const response = await fetch(`http://localhost:${port}${base}index.html`, {
      headers: { accept: 'text/html', __cypress_spec_path: encodeURI(specPath) },
    });
    return response.text();
  });

  return {
    prepare: async (spec) => ({ frameUrl: componentFrameUrl(spec) }),
    isOwnPath: (path) => base !== '/' && path.startsWith(base),
    async sourceMapOf(url) {
      const script = new URL(url);
      return script.origin === server.origin ? servedSourceOf(script, project.root, server.token) : undefined;
    },
  };
}

/** Runs a `devServer` function, or the `dev-server:start` handler of an old project. */
export async function createCustomBundler(
  context: BundlerContext,
  start: DevServerFunction,
  createNamed: CreateNamed,
): Promise<Bundler> {
  const { project, specs } = context;
  let request: BundlerRequest | undefined;
  const devServerEvents = new EventEmitter().on(
    BUNDLER_REQUESTED,
    (sent: BundlerRequest) => (request = sent),
  );
  // The server gets all specs at once, and picks a port other than Leyland's.
  const cypressConfig = {
    ...project.config,
    justInTimeCompile: false,
    port: null,
    cypressBinaryRoot: project.root,
  };

  let started: StartedServer | undefined;
  try {
    const options = { specs, cypressConfig, config: cypressConfig, devServerEvents };
    started = (await start(options, project.devServerConfig)) as StartedServer | undefined;
  } catch (error) {
    throw new UserError(`The project's dev server failed to start.\n${describeNodeError(error)}`);
  }

  if (request) {
    const config = { ...project.config, ...request.cypressConfig };
    const bundler = await createNamed({ ...context, project: { ...project, config } }, request.settings);
    return { ...bundler, close: () => bundler.close().finally(() => stop(started)) };
  }
  const port = Number(started?.port);
  if (!Number.isInteger(port) || port <= 0) {
    throw new UserError(
      'The `devServer` function has to return `{ port, close }` for the server that it started.',
    );
  }
  return { ...forwardingBundler(context, port), close: () => stop(started) };
}
