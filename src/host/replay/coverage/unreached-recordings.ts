import { resolve } from 'node:path';
import type { SpecFile } from '../../../protocol/spec.ts';
import type { Project } from '../../config/project.ts';
import { toPosix } from '../../files/posix-path.ts';
import { readReach } from './reach-files.ts';
import { recordingsReaching } from './reaching.ts';

/** For `--changed`: says of a changed file and a spec whether the spec is a recording that is known to miss the file. */
export async function findMisses(
  project: Project,
  specs: SpecFile[],
): Promise<(file: string, spec: SpecFile) => boolean> {
  const reaches = new Map(
    await Promise.all(specs.map(async (spec) => [spec, await readReach(project, spec)] as const)),
  );
  const known = [...reaches.values()].filter((reach) => reach !== undefined);
  return (file, spec) => {
    const reach = reaches.get(spec);
    const owners = known.filter(({ har }) => toPosix(resolve(project.root, har)) === file);
    const reaching = owners.length > 0 ? owners : recordingsReaching(file, known);
    return reach !== undefined && reaching !== undefined && !reaching.includes(reach);
  };
}
