import { clip } from '../../protocol/secrets.ts';
import type { CommandLog, LogObserver } from '../log/command-log.ts';
import type { Log } from '../log/log.ts';
import { nextTask } from '../timers.ts';
import { consolePropsOf, describeDouble, describeRoute, describeStep, elementsOf } from './describe-log.ts';
import type { StepFields } from './describe-log.ts';
import { LONGEST_TEXT } from './encode/plain-value.ts';
import { quietly } from './quietly.ts';
import type { Recorded, Recording } from './recording.ts';

interface Step {
  entry: Recorded;
  duration?: number;
  message?: string;
  /** Overrides the log's own state. */
  state?: StepFields['state'];
}

/** Turns the entries of the command log into the steps and tables of a recording. */
export class StepRecorder implements LogObserver {
  readonly #recording: Recording;
  readonly #log: CommandLog;
  readonly #steps = new WeakMap<Log, Step>();
  readonly #pending = new Set<Step>();
  #lastFailed: unknown;

  constructor(recording: Recording, log: CommandLog) {
    this.#recording = recording;
    this.#log = log;
    recording.parentOf = () => {
      const group = log.openGroups.at(-1);
      return group && this.#steps.get(group)?.entry;
    };
  }

  onAdd(log: Log): void {
    const { instrument } = log.attributes;
    if (instrument === 'route' || instrument === 'agent') {
      const [list, describe] =
        instrument === 'route'
          ? (['routes', describeRoute] as const)
          : (['doubles', describeDouble] as const);
      return void this.#steps.set(log, { entry: this.#recording.add(list, () => describe(log)) });
    }
    const describe = (): StepFields => {
      const fields = describeStep(log, step.message);
      return { ...fields, state: step.state ?? fields.state, duration: step.duration };
    };
    const step: Step = { entry: this.#recording.add('steps', describe, () => consolePropsOf(log)) };
    this.#steps.set(log, step);
    this.#pending.add(step);
    this.onChange(log);
  }

  onChange(log: Log): void {
    const step = this.#steps.get(log);
    if (!step) return;
    const { state, error } = log.attributes;
    if (state === 'failed') this.#lastFailed = error ?? this.#lastFailed;
    if (state !== 'pending' && this.#pending.delete(step)) quietly(() => this.#end(log, step));
    this.#recording.onChange?.(step.entry);
  }

  onSnapshot(log: Log, name: string | undefined): void {
    const entry = this.#steps.get(log)?.entry;
    if (entry?.list !== 'steps') return;
    quietly(() =>
      this.#recording.snapshot(entry, { name, marked: elementsOf(log), point: log.attributes.coords }),
    );
  }

  /** Adds what the page did by itself. Unlike an entry of the log, no spec can see it. */
  addEvent(name: string, message: string): void {
    const fields: StepFields = { kind: 'event', name, message: clip(message, LONGEST_TEXT), state: 'passed' };
    quietly(() => this.#recording.snapshot(this.#recording.add('steps', () => fields)));
  }

  /** Makes sure that a step shows the page at the failure, though no command may be to blame. */
  noteFailure(error: Error): void {
    for (const step of this.#log.openGroups.flatMap((group) => this.#steps.get(group) ?? [])) {
      step.state = 'failed';
      this.#recording.onChange?.(step.entry);
    }
    const last = [...this.#recording.lists.steps].at(-1);
    if (this.#lastFailed === error || (last?.describe() as StepFields | undefined)?.state === 'failed')
      return;
    const message = clip(error.message, LONGEST_TEXT);
    const fields: StepFields = {
      kind: 'parent',
      name: 'error',
      message: message.split('\n')[0]!,
      state: 'failed',
      error: message,
    };
    this.#recording.snapshot(this.#recording.add('steps', () => fields));
  }

  /** Nothing is under way once the attempt is over, even if a plugin never ended its entry. */
  close(): void {
    for (const step of this.#pending) step.state ??= 'passed';
  }

  #end(log: Log, step: Step): void {
    const { snapshots, place } = step.entry;
    const { name, $el } = log.attributes;
    step.duration = this.#recording.elapsed - place.time;
    // It names an element by its classes, which may be others later.
    if (name === 'assert' && $el) step.message = log.message;
    if (snapshots.length === 0) this.onSnapshot(log, undefined);
    else if (snapshots.at(-1)!.name === 'before') this.onSnapshot(log, 'after');
    // React renders a task or two after `mount` has yielded.
    if (name === 'mount' && elementsOf(log).length === 0) {
      void nextTask()
        .then(nextTask)
        .then(() => this.onSnapshot(log, snapshots.at(-1)?.name));
    }
  }
}
