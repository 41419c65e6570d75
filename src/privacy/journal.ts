import type { HarEntry } from '../protocol/har.ts';
import {
  type Conditions,
  type RecorderMessage,
  type Recording,
  RECORDING_FORMAT,
  RECORDING_VERSION,
  type Step,
} from '../protocol/recording.ts';
import { redactRecording } from './redact-recording.ts';
import type { Secrets } from './secrets.ts';

/** Gathers a visit in memory. It gives out nothing that has not been redacted. */
export class Journal {
  readonly #id: string;
  #steps = new Map<string, Step>();
  #entries = new Map<string, HarEntry>();
  readonly #privateTexts = new Set<string>();
  #conditions: Conditions | undefined;

  constructor(id: string) {
    this.#id = id;
  }

  /** Goes on from what the visit's earlier pages have recorded. */
  resume({ conditions, steps, entries }: Recording): void {
    this.#conditions = conditions;
    this.#steps = new Map(steps.map((step) => [step.id, step]));
    this.#entries = new Map(entries.map((entry, index) => [`earlier ${index}`, entry]));
  }

  add(message: RecorderMessage): void {
    if (message.type === 'conditions') this.#conditions ??= message.conditions;
    else if (message.type === 'step') this.#steps.set(message.step.id, message.step);
    else if (message.type === 'undo') this.#steps.delete(message.id);
    else if (message.type === 'entry') this.#entries.set(message.id, message.entry);
    else this.#privateTexts.add(message.text);
  }

  /** Undefined until a page has loaded. */
  read(secrets: Secrets, endedAt: number): Recording | undefined {
    if (!this.#conditions) return undefined;
    const recording: Recording = {
      format: RECORDING_FORMAT,
      version: RECORDING_VERSION,
      id: this.#id,
      conditions: this.#conditions,
      endedAt,
      steps: [...this.#steps.values()],
      entries: [...this.#entries.values()],
    };
    return redactRecording(recording, secrets, this.#privateTexts);
  }
}
