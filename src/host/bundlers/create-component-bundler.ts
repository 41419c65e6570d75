import { LONG_STEP_FACTOR } from '../config/hang-timeout.ts';
import type { DevServerFunction, DevServerSettings, Project } from '../config/project.ts';
import { UserError } from '../errors/user-error.ts';
import { withDeadline } from '../run/deadline.ts';
import { forOwnRequests } from '../server/own-requests.ts';
import type { Bundler, BundlerContext } from './bundler.ts';

async function createNamedBundler(
  context: BundlerContext,
  settings: DevServerSettings | undefined,
): Promise<Bundler> {
  switch (settings?.bundler) {
    case 'vite':
      return (await import('./vite/vite-bundler.ts')).createViteBundler(context, settings);
    case 'webpack':
      return (await import('./webpack/webpack-bundler.ts')).createWebpackBundler(context, settings);
    default:
      throw new UserError(
        "Set `component.devServer` to `{ framework, bundler }`, where `bundler` is 'vite' or 'webpack', or to a function that starts a dev server.",
      );
  }
}

function devServerOf({ devServer, plugins }: Project): DevServerSettings | DevServerFunction | undefined {
  if (devServer || !plugins.has('dev-server:start')) return devServer;
  return (options) => plugins.emit('dev-server:start', options);
}

async function startBundler(context: BundlerContext): Promise<Bundler> {
  const devServer = devServerOf(context.project);
  if (!devServer && context.project.config.configFile.endsWith('.json')) {
    return (await import('./built-in/built-in-bundler.ts')).createBuiltInBundler(context);
  }
  if (typeof devServer !== 'function') return createNamedBundler(context, devServer);
  return (await import('./custom/custom-bundler.ts')).createCustomBundler(
    context,
    devServer,
    createNamedBundler,
  );
}

export function createComponentBundler(context: BundlerContext): Promise<Bundler> {
  const timeout = context.project.config.hangTimeout * LONG_STEP_FACTOR;
  const message = `The bundler did not start within ${timeout}ms. If no plugin is stuck, raise \`hangTimeout\`.`;
  return withDeadline(startBundler({ ...context, server: forOwnRequests(context.server) }), timeout, message);
}
