import type { ShownTrace } from '../../protocol/live-runner.ts';
import {
  type AttemptKey,
  type KeptTrace,
  nameOfAttempt,
  withoutSnapshots,
} from '../../protocol/runner-rpc.ts';
import type { LiveTrace } from '../../protocol/trace.ts';

export interface TraceKeeper {
  keepTrace(trace: KeptTrace): Promise<void>;
  findTrace(key: AttemptKey): Promise<KeptTrace | undefined>;
}

/** A trace whose live objects are gone prints the copies that it holds. */
function finished({ trace, files }: Omit<KeptTrace, 'key'>): ShownTrace {
  return {
    trace,
    subscribe: () => () => {},
    loadAsset: async (file) => files[file],
    print(entryId) {
      const entry = [...trace.steps, ...trace.requests, ...trace.console].find(({ id }) => id === entryId);
      const { snapshots: _snapshots, ...facts } = entry ?? {};
      console.log("A copy, as this step's own objects are no longer in memory:", facts);
    },
  };
}

/** The traces that the views can show: this page's own, and those that the host kept from earlier pages. */
export class TraceShelf {
  readonly #keeper: TraceKeeper;
  readonly #onChange: () => void;
  readonly #shown = new Map<string, ShownTrace | undefined>();
  #own: AttemptKey[] = [];
  /** Those of the page's own that still have their snapshots. */
  #whole: AttemptKey[] = [];

  constructor(keeper: TraceKeeper, onChange: () => void) {
    this.#keeper = keeper;
    this.#onChange = onChange;
  }

  add(spec: string, live: LiveTrace): void {
    const key = { spec, testId: live.testId, attempt: live.attempt };
    this.#own.push(key);
    this.#whole.push(key);
    this.#set(key, live);
  }

  readonly find = (key: AttemptKey): ShownTrace | undefined => {
    const name = nameOfAttempt(key);
    if (this.#shown.has(name)) return this.#shown.get(name);
    this.#shown.set(name, undefined);
    this.#keeper.findTrace(key).then(
      (kept) => kept && !this.#shown.get(name) && this.#set(key, finished(kept)),
      () => {},
    );
    return undefined;
  };

  /** Leaves snapshots and live objects only to this many of the latest tests. */
  keepLast(count: number): void {
    const tests = [...new Set(this.#whole.map(({ testId }) => testId))];
    const dropped = new Set(tests.slice(0, Math.max(0, tests.length - count)));
    for (const key of this.#whole.filter(({ testId }) => dropped.has(testId)))
      this.#set(key, finished({ trace: withoutSnapshots(this.find(key)!.trace), files: {} }));
    this.#whole = this.#whole.filter(({ testId }) => !dropped.has(testId));
  }

  /** Gives the page's own traces to the host, before the page goes. */
  async handOver(): Promise<void> {
    for (const key of this.#own) {
      const shown = this.find(key);
      if (!shown) continue;
      const { trace } = shown;
      const files = await Promise.all(
        Object.values(trace.assets).map(async (file) => [file, await shown.loadAsset(file)] as const),
      );
      await this.#keeper.keepTrace({ key, trace, files: Object.fromEntries(files) });
    }
  }

  clear(): void {
    this.#shown.clear();
    [this.#own, this.#whole] = [[], []];
  }

  #set(key: AttemptKey, shown: ShownTrace): void {
    this.#shown.set(nameOfAttempt(key), shown);
    this.#onChange();
  }
}
