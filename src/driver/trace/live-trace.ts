import { applyUpdate, emptyTrace } from '../../protocol/trace.ts';
import type { AssetLoader, LiveTrace, Trace, TraceUpdate } from '../../protocol/trace.ts';
import { startTimer, stopTimer } from '../timers.ts';
import type { TraceEncoder } from './encode/trace-encoder.ts';
import type { Recorded, Recording } from './recording.ts';

/** Changes are passed on together, so that the runner does not draw once for each step. */
const BATCH_MS = 50;

export interface LiveSettings {
  testId: string;
  attempt: number;
  recording: Recording;
  encoder: TraceEncoder;
  loadAsset: AssetLoader;
}

export class LiveRecording implements LiveTrace {
  readonly testId: string;
  readonly attempt: number;
  readonly loadAsset: AssetLoader;
  trace: Trace;
  readonly #recording: Recording;
  readonly #encoder: TraceEncoder;
  readonly #listeners = new Set<() => void>();
  #changed = new Set<Recorded>();
  #timer: number | undefined;

  constructor({ testId, attempt, recording, encoder, loadAsset }: LiveSettings) {
    this.testId = testId;
    this.attempt = attempt;
    this.loadAsset = loadAsset;
    this.trace = emptyTrace(recording.startedAt);
    this.#recording = recording;
    this.#encoder = encoder;
    recording.onChange = (entry) => {
      this.#changed.add(entry);
      this.#timer ??= startTimer(() => void this.#flush(), BATCH_MS);
    };
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#listeners.add(onChange);
    return () => void this.#listeners.delete(onChange);
  };

  readonly print = (entryId: number): void => {
    const entry = this.#recording.entries.find(({ place }) => place.id === entryId);
    const { steps, requests, console: output } = this.trace;
    const step = steps.find(({ id }) => id === entryId);
    const request = requests.find(({ id }) => id === entryId);
    const title = step
      ? `${step.name} ${step.message.replaceAll('**', '')}`
      : request && `${request.method} ${request.url}`;
    console.group('%s', title ?? `console.${output.find(({ id }) => id === entryId)?.level ?? 'log'}`);
    for (const [name, value] of Object.entries(entry?.reveal?.() ?? {})) console.log('%s:', name, value);
    if (step?.error) console.log('Error:', step.error);
    console.groupEnd();
  };

  /** Every entry is described once more, since a text may have turned out to be a secret after it was shown. */
  finish(): Promise<void> {
    this.#changed = new Set(this.#recording.entries);
    return this.#flush();
  }

  async #flush(): Promise<void> {
    stopTimer(this.#timer);
    const changed = this.#changed;
    [this.#changed, this.#timer] = [new Set(), undefined];
    this.#apply({ ...this.#encoder.encode(changed), notes: [...this.#recording.notes] });
    const assets: Trace['assets'] = {};
    await this.#encoder.assets.collect((reference, file) => (assets[reference] = file));
    if (Object.keys(assets).length > 0) this.#apply({ assets });
  }

  #apply(update: TraceUpdate): void {
    this.trace = applyUpdate(this.trace, update);
    for (const listener of this.#listeners) listener();
  }
}
