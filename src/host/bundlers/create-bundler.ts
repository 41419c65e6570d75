import type { Bundler, BundlerContext } from './bundler.ts';
import { createComponentBundler } from './create-component-bundler.ts';

/** Loads only the bundler that the project uses. */
export async function createBundler(context: BundlerContext): Promise<Bundler> {
  if (context.project.generatedSpecs) return context.project.generatedSpecs.createBundler(context);
  if (context.project.testingType === 'component') return createComponentBundler(context);
  return (await import('./page-specs/page-specs-bundler.ts')).createPageSpecsBundler(context);
}
