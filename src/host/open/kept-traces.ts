import {
  type AttemptKey,
  type KeptTrace,
  nameOfAttempt,
  withoutSnapshots,
} from '../../protocol/runner-rpc.ts';

/** The traces of tests whose page has gone, because a later spec or another origin took the tab. */
export class KeptTraces {
  readonly #traces = new Map<string, KeptTrace>();
  readonly #limit: number;
  #whole: KeptTrace[] = [];

  /** @param limit How many keep their snapshots. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  add(kept: KeptTrace): void {
    this.#traces.set(nameOfAttempt(kept.key), kept);
    if (kept.trace.nodes.length > 0) this.#whole.push(kept);
    for (const old of this.#whole.splice(0, this.#whole.length - this.#limit))
      Object.assign(old, { trace: withoutSnapshots(old.trace), files: {} });
  }

  find(key: AttemptKey): KeptTrace | undefined {
    return this.#traces.get(nameOfAttempt(key));
  }

  keepOnly(specs: string[]): void {
    const isKept = ({ key }: KeptTrace): boolean => specs.includes(key.spec);
    for (const [name, kept] of this.#traces) if (!isKept(kept)) this.#traces.delete(name);
    this.#whole = this.#whole.filter(isKept);
  }
}
