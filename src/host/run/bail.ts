import type { SpecEvent, SpecFile } from '../../protocol/spec.ts';
import type { SpecResult } from '../results/run-result.ts';
import { totalsOf } from '../results/totals.ts';

/** Counts the failures of all workers as they happen, for `--bail`. */
export class Bail {
  readonly #limit: number;
  readonly #failures = new Map<SpecFile, number>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  get failuresLeft(): number {
    return [...this.#failures.values()].reduce((left, count) => left - count, this.#limit);
  }

  record(spec: SpecFile, event: SpecEvent): void {
    // A spec that starts again discards its failures.
    if (event.type === 'plan') this.#failures.delete(spec);
    if (event.type === 'test:end' && event.result.state === 'failed')
      this.#failures.set(spec, (this.#failures.get(spec) ?? 0) + 1);
  }

  recordEnd(result: SpecResult): void {
    this.#failures.set(result.spec, totalsOf([result]).failed);
  }
}
