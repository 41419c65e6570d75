import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SpecFile } from '../../../protocol/spec.ts';
import type { BundlerContext } from '../bundler.ts';

const SUPPORT_CHUNK = 'support';
const specChunk = (index: number): string => `spec-${index}`;

/** The chunks that a spec's frame loads. */
export function chunkNamesOf(spec: SpecFile, specs: SpecFile[]): string[] {
  return [SUPPORT_CHUNK, specChunk(specs.findIndex(({ absolute }) => absolute === spec.absolute))];
}

function loaderOf(file: string, chunkName: string): string {
  return `() => import(/* webpackChunkName: "${chunkName}" */ ${JSON.stringify(file)})`;
}

/** Writes the one entry of the build. Each spec is a chunk, and a frame loads only the spec in its URL. */
export function writeSpecEntry({ project, specs }: BundlerContext): string {
  const { supportFile } = project.config;
  const source = `
const support = [${supportFile ? loaderOf(supportFile, SUPPORT_CHUNK) : ''}];
const specs = {
${specs.map((spec, index) => `  ${JSON.stringify(spec.absolute)}: ${loaderOf(spec.absolute, specChunk(index))},`).join('\n')}
};
window.Cypress = parent.Cypress;
window.Cypress.onSpecWindow(window, [...support, specs[new URLSearchParams(location.search).get('specPath')]]);
`;
  // Shards of one project may run side by side.
  const file = join(project.outputFolder, 'webpack', `specs-${process.pid}.js`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
  return file;
}
