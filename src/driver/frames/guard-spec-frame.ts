import type { Driver } from '../driver.ts';
import { CommandError } from '../errors/command-error.ts';

function navigatedAway(): Error {
  return new CommandError(
    'The component navigated its frame away, and the spec went with it, so no later test can run.\n\n' +
      'A followed link, a submitted form or a change of `location` does this. ' +
      'Call `preventDefault()`, stub the navigation, or test it in a page spec.',
  );
}

/** A component spec lives in the app's frame. Once that has navigated, the spec's timers and promises are dead. */
export function guardSpecFrame({ lifecycle, request, test }: Driver): void {
  if (request.testingType !== 'component') return;
  let hasLeft = false;

  function endSpec(): void {
    test.stopSpec();
    throw navigatedAway();
  }

  lifecycle.onSpecWindow((win) =>
    win.addEventListener('pagehide', () => {
      hasLeft = true;
      if (!test.isRunning) return;
      test.stopSpec();
      test.fail(navigatedAway());
    }),
  );
  lifecycle.beforeTest(() => hasLeft && endSpec());
}
