import type { Driver } from '../driver.ts';
import { CommandError } from '../errors/command-error.ts';
import { setMessage } from '../errors/to-error.ts';

const EXPLANATION =
  'The component navigated its frame away, and the spec went with it, so no later test can run. ' +
  'A followed link, a submitted form or a change of `location` does this. ' +
  'Call `preventDefault()`, stub the navigation, or test it in a page spec.';

/**
 * A component spec lives in the app's frame, so its timers and promises die when that navigates. As in Cypress,
 * the running test may still pass. The next one fails, since it would find an empty page whatever it mounted.
 */
export function guardSpecFrame({ events, lifecycle, request, test }: Driver): void {
  if (request.testingType !== 'component') return;
  let hasLeft = false;
  lifecycle.onSpecWindow((win) =>
    win.addEventListener('pagehide', (event) => {
      hasLeft ||= event.isTrusted;
    }),
  );
  events.on('command:failed', (_command: unknown, error: Error) => {
    if (!hasLeft) return;
    test.stopSpec();
    setMessage(error, `${error.message}\n\n${EXPLANATION}`);
  });
  lifecycle.beforeTest(() => {
    if (!hasLeft) return;
    test.stopSpec();
    throw new CommandError(EXPLANATION);
  });
}
