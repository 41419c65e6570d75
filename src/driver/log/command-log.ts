import type { CommandSummary } from '../../protocol/results.ts';
import type { Driver } from '../driver.ts';
import { Log } from './log.ts';
import type { LogAttributes } from './log.ts';

export interface AssertionEntry {
  passed: boolean;
  /** A function is called only if someone reads the message. */
  message: string | (() => string);
  actual?: unknown;
  expected?: unknown;
}

/** A failure message shows this many entries; keeping no more keeps memory flat. */
const RECENT_ENTRIES = 8;

export class CommandLog {
  readonly #driver: Driver;
  #recent: Log[] = [];
  #lastId = 0;
  #isMuted = false;
  /** While a command retries, only the assertions of its last attempt are worth an entry. */
  #heldAssertions: AssertionEntry[] | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  reset(): void {
    this.#recent = [];
    this.#heldAssertions = undefined;
  }

  /** The name and message default to those of the running command, which also ends the entry. */
  start(attributes: LogAttributes = {}): Log {
    const command = this.#driver.queue.current;
    const isShown = !attributes.hidden && !this.#isMuted;
    const log = new Log(
      {
        id: `log-${++this.#lastId}`,
        instrument: 'command',
        event: false,
        type: command?.get('type') === 'child' ? 'child' : 'parent',
        chainerId: command?.get('chainerId'),
        ...attributes,
        name: attributes.name ?? command?.get('name'),
        message: 'message' in attributes ? attributes.message : command?.get('args'),
      },
      (changed) => isShown && this.#announce('log:changed', changed),
    );
    if (!isShown) return log;

    command?.get('logs').push(log);
    if (log.attributes.instrument === 'command') this.#recent.push(log);
    if (this.#recent.length > RECENT_ENTRIES) this.#recent.shift();
    this.#announce('log:added', log);
    return log;
  }

  assertion(entry: AssertionEntry): void {
    if (this.#isMuted) return;
    if (this.#heldAssertions) this.#heldAssertions.push(entry);
    else this.start({ ...entry, name: 'assert', state: entry.passed ? 'passed' : 'failed', ended: true });
  }

  /** Starts an attempt: the assertions of the one before are forgotten. */
  holdAssertions(): void {
    this.#heldAssertions = [];
  }

  releaseAssertions(): void {
    const held = this.#heldAssertions ?? [];
    this.#heldAssertions = undefined;
    for (const entry of held) this.assertion(entry);
  }

  /** Runs `work` without logging, as when queries are replayed. */
  muted<Result>(work: () => Result): Result {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    try {
      return work();
    } finally {
      this.#isMuted = wasMuted;
    }
  }

  summarizeRecent(): CommandSummary[] {
    return this.#recent.map((log) => ({
      name: String(log.attributes.displayName ?? log.attributes.name ?? ''),
      message: log.message.replaceAll('**', ''),
      state: log.attributes.state,
    }));
  }

  #announce(event: 'log:added' | 'log:changed', log: Log): void {
    const { events } = this.#driver;
    if (events.hasListeners(event)) events.emit(event, log.toJSON(), log);
  }
}
