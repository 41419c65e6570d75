import { UserError } from '../errors/user-error.ts';
import type { Bundler, BundlerContext } from './bundler.ts';

/** Loads only the bundler that the project uses. */
export async function createBundler(context: BundlerContext): Promise<Bundler> {
  const { testingType, devServer } = context.project;
  if (testingType === 'component' && typeof devServer === 'object' && devServer.bundler === 'vite') {
    return (await import('./vite/vite-bundler.ts')).createViteBundler(context, devServer);
  }
  throw new UserError("Set `component.devServer` to `{ framework, bundler: 'vite' }` in the config.");
}
