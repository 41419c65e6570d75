import type { SpecChoice } from '../../protocol/runner-state.ts';
import type { RunnerLink } from './runner-link.ts';

/** What a session hands to the one that follows it, in a new process, when the config has changed. */
export interface Handover {
  choices: SpecChoice[];
  preferences: Record<string, string>;
}

/** The first reason for which a session ends. */
export class SessionEnd {
  /** Resolves with nothing when the runner has closed for good. */
  readonly reached: Promise<Handover | undefined>;
  #settle!: (handover: Handover | undefined) => void;

  constructor(signal: AbortSignal) {
    this.reached = new Promise((resolve) => (this.#settle = resolve));
    if (signal.aborted) this.close();
    signal.addEventListener('abort', this.close);
  }

  readonly close = (): void => this.#settle(undefined);

  restart(
    { state }: RunnerLink,
    choices: SpecChoice[] = state.runs.map(({ spec, tests }) => ({ spec, tests })),
  ): void {
    this.#settle({ choices, preferences: state.preferences });
  }
}
