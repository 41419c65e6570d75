import { messageOf } from '../errors/user-error.ts';
import type { OpenContext } from './spec-runner.ts';

/** The live runner sends run events only on request, and a handler that fails does not stop it. */
export async function emitRunEvent(
  { project, warn }: OpenContext,
  emit: () => Promise<unknown>,
): Promise<void> {
  if (project.config.experimentalInteractiveRunEvents)
    await emit().catch((error: unknown) => warn(messageOf(error)));
}
