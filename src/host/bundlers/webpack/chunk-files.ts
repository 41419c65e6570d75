import type { Compilation, NormalModule } from 'webpack';

/** The source files of these chunks and of all that they load lazily. Webpack 4 only knows those of the whole build. */
export function filesOfChunks(compilation: Compilation, names: string[]): string[] {
  const { chunkGraph, namedChunkGroups } = compilation;
  if (!chunkGraph) return [...compilation.fileDependencies];
  const groups = new Set(names.flatMap((name) => namedChunkGroups.get(name) ?? []));
  for (const group of groups) for (const child of group.getChildren()) groups.add(child);
  return [...groups]
    .flatMap((group) => group.chunks)
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => (module as NormalModule).resource?.replace(/\?.*/, '') ?? []);
}
