import { UserError } from '../errors/user-error.ts';
import type { Bundler, BundlerContext } from './bundler.ts';
import { createComponentBundler } from './create-component-bundler.ts';

/** Loads only the bundler that the project uses. */
export async function createBundler(context: BundlerContext): Promise<Bundler> {
  if (context.project.testingType === 'component') return createComponentBundler(context);
  throw new UserError('Only component specs can be bundled.');
}
