import { LONGEST_TIMER } from '../../protocol/limits.ts';
import { UserError } from '../errors/user-error.ts';

/** Settles as `work` does, or rejects with `message` if that takes longer than `ms`. */
export function withDeadline<T>(work: Promise<T>, ms: number, message = 'It took too long.'): Promise<T> {
  let timer: NodeJS.Timeout;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new UserError(message)), Math.min(ms, LONGEST_TIMER));
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
