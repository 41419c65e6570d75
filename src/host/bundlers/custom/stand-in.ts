import type { EventEmitter } from 'node:events';
import type { DevServerSettings } from '../../config/project.ts';

/** Sent on `devServerEvents` when the project's function called one of Cypress's dev server packages. */
export const BUNDLER_REQUESTED = 'leyland:bundler-requested';

export interface BundlerRequest {
  settings: DevServerSettings;
  /** The function may have changed it, for example its `devServerPublicPathRoute`. */
  cypressConfig: object | undefined;
}

interface DevServerOptions extends Omit<DevServerSettings, 'bundler'> {
  cypressConfig?: { port?: number | null };
  /** The name of `cypressConfig` up to Cypress 9. */
  config?: { port?: number | null };
  devServerEvents?: EventEmitter;
}

interface StartedServer {
  port: number | null | undefined;
  close(done?: () => void): void;
}

export interface DevServerPackage {
  /** The second argument is that of the packages' first major versions. */
  devServer(options: DevServerOptions, settings?: object): Promise<StartedServer>;
  startDevServer(settings: { options: DevServerOptions }): Promise<StartedServer>;
}

/** Stands in for `@cypress/vite-dev-server` or `@cypress/webpack-dev-server`, by asking for Leyland's own bundler. */
export function devServerPackage(bundler: 'vite' | 'webpack'): DevServerPackage {
  const devServer: DevServerPackage['devServer'] = async (options, settings) => {
    const { devServerEvents, config, cypressConfig = config, ...rest } = { ...options, ...settings };
    if (!devServerEvents) {
      throw new Error(`Pass the argument of your devServer function on to @cypress/${bundler}-dev-server.`);
    }
    const request: BundlerRequest = { settings: { ...rest, bundler }, cypressConfig };
    devServerEvents.emit(BUNDLER_REQUESTED, request);
    return { port: cypressConfig?.port, close: (done) => done?.() };
  };
  return { devServer, startDevServer: ({ options, ...settings }) => devServer(options, settings) };
}
