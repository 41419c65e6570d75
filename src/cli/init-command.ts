import { resolve } from 'node:path';
import { initProject } from '../host/init/init-project.ts';
import type { InitFlags } from './init-flags.ts';

export async function initCommand(flags: InitFlags): Promise<number> {
  const testingType = (['component', 'e2e'] as const).find((type) => flags[type]);
  await initProject({ ...flags, testingType, projectRoot: resolve(flags.project ?? '.') }, console.log);
  return 0;
}
