import type { Command } from '../queue/command.ts';
import type { LiveStore } from './live-store.ts';

/** Holds the queue between two commands, at `cy.pause()` or at a person's wish. */
export class PauseGate {
  readonly #store: LiveStore;
  readonly #admitted = new WeakSet<Command>();
  #holdsEach = false;
  #open?: () => void;

  constructor(store: LiveStore) {
    this.#store = store;
  }

  /** @param signal Ends the wait when the test has ended without it, as by an uncaught error. */
  check(command: Command, signal: AbortSignal): Promise<void> | undefined {
    const isPause = command.get('name') === 'pause';
    // An assertion has been checked together with the command before it.
    if (command.state !== 'queued' || this.#admitted.has(command) || !(isPause || this.#holdsEach))
      return undefined;
    const next = isPause ? command.get('next') : command;
    this.#admitted.add(command);
    if (next && next.get('name') !== 'pause') this.#admitted.add(next);
    this.#holdsEach = true;
    this.#store.set({ pause: { next: next?.get('name') } });
    signal.addEventListener('abort', this.step);
    return new Promise<void>((resolve) => (this.#open = resolve)).then(() =>
      signal.removeEventListener('abort', this.step),
    );
  }

  readonly pause = (): void => void (this.#holdsEach = true);

  readonly step = (): void => {
    this.#open?.();
    this.#open = undefined;
    this.#store.set({ pause: undefined });
  };

  readonly resume = (): void => {
    this.#holdsEach = false;
    this.step();
  };
}
