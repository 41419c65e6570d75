import { usageError } from '../../errors/command-error.ts';
import { withDeadline } from '../../queue/with-deadline.ts';

export interface CommandOptions {
  log?: boolean;
  timeout?: number;
}

export interface HostCall {
  /** As the spec wrote it, such as `cy.task('seed')`. */
  label: string;
  timeout: number;
  describeFailure(error: Error & { filePath?: string }): Error;
}

export function requireText(commandName: string, value: unknown): asserts value is string {
  if (typeof value === 'string' && value !== '') return;
  throw usageError(
    `\`cy.${commandName}()\` must be passed a non-empty string as its 1st argument. You passed: \`${String(value)}\`.`,
  );
}

export function fileError(
  label: string,
  action: 'read' | 'write',
  error: Error & { filePath?: string },
): Error {
  return usageError(
    `\`${label}\` failed while trying to ${action} the file \`${error.filePath}\`:\n\n> ${error.message}`,
  );
}

/** Waits for the host's answer, but no longer than the command's timeout. */
export function awaitHost<T>(answer: Promise<T>, { label, timeout, describeFailure }: HostCall): Promise<T> {
  const described = answer.catch((error: Error) => Promise.reject(describeFailure(error)));
  const timedOut = (): Error => usageError(`\`${label}\` timed out after waiting \`${timeout}ms\`.`);
  return withDeadline(described, timeout, timedOut) as Promise<T>;
}
