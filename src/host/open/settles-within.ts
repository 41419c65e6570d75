import { withDeadline } from '../run/deadline.ts';

/** For a page that answers within milliseconds unless it is stuck. */
export const ANSWER_TIMEOUT = 1000;

export function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return withDeadline(Promise.allSettled([work]), ms).then(
    () => true,
    () => false,
  );
}
