export interface CommandErrorOptions {
  /** False for misuse that waiting cannot fix: the command then fails at once. */
  retry?: boolean;
  cause?: unknown;
}

/** A failure raised by the driver. Specs and plugins recognise it by Cypress's name for it. */
export class CommandError extends Error {
  override name = 'CypressError';
  retry?: boolean;

  constructor(message: string, { retry, cause }: CommandErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    if (retry !== undefined) this.retry = retry;
  }
}

/** Wrong arguments or a wrong subject: never retried. */
export function usageError(message: string): CommandError {
  return new CommandError(message, { retry: false });
}
