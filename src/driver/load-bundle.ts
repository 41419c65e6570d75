import { ASSET_PATH } from '../protocol/rpc.ts';
import { CommandError } from './errors/command-error.ts';
import { startTimer, stopTimer } from './timers.ts';

/** The function by which a bundle hands its exports to `loadBundle`, leaving no global behind. */
export type Provide<Exports> = (exports: Exports) => void;

/**
 * Evaluates one of Leyland's optional bundles in a window. It blocks, because queries are synchronous
 * and the first one must not spend its timeout on loading.
 */
export function loadBundle<Exports>(name: string, view: Window = window): Exports {
  const request = new XMLHttpRequest();
  request.open('GET', `${ASSET_PATH}${name}.js`, false);
  request.send();
  if (request.status !== 200) {
    throw new CommandError(
      `Leyland's ${name}.js could not be loaded (status ${request.status}). Reinstall leyland.`,
      {
        retry: false,
      },
    );
  }
  let provided: Exports | undefined;
  const provide: Provide<Exports> = (exports) => (provided = exports);
  // The bundle gets real timers, so that `cy.clock()` cannot stall it.
  new view.window.Function('provide', 'setTimeout', 'clearTimeout', request.responseText)(
    provide,
    startTimer,
    stopTimer,
  );
  return provided as Exports;
}
