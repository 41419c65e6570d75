import type { ServerKey } from '../server/token.ts';
import type { ServiceContext } from './service.ts';

/** The server that gives this run's files for a token. Page specs need none: their addresses are secret. */
export function guardedServerOf({
  project,
  server,
}: Pick<ServiceContext, 'project' | 'server'>): ServerKey | undefined {
  return project.testingType === 'component' ? server : project.generatedSpecs?.server;
}
