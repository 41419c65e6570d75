import { closeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

export const TICK = 250;

/** The places in the memory that the two threads share. */
export const BEATS = 0;
export const ALLOWED_TICKS = 1;

/** The global function that the watching thread has the blocked one call. */
export const GIVE_UP = 'leyland.giveUp';

/** A breakpoint blocks the thread on purpose. */
function isDebugged(): boolean {
  if (!process.features.inspector) return false;
  return (
    (createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector')).url() !== undefined
  );
}

/** Watches from another thread for this one to stop answering, as in a loop after an `await`, or in `execSync`. */
export class BlockWatch {
  readonly #shared = new Int32Array(new SharedArrayBuffer(8));
  readonly #onBlocked: (message: string) => void;
  #thread?: Worker;
  #heart?: NodeJS.Timeout;

  /** @param onBlocked Runs in the middle of the blocking code, and must end the process. */
  constructor(onBlocked: (message: string) => void) {
    this.#onBlocked = onBlocked;
  }

  /** Sets how long this thread may be blocked from now on. The first call starts the watch. */
  allow(milliseconds: number): void {
    Atomics.store(this.#shared, ALLOWED_TICKS, Math.ceil(milliseconds / TICK) + 1);
    this.#beat();
    if (!this.#thread && !isDebugged()) this.#thread = this.#start();
  }

  stop(): void {
    clearInterval(this.#heart);
    void this.#thread?.terminate();
  }

  #beat(): void {
    Atomics.add(this.#shared, BEATS, 1);
  }

  #start(): Worker {
    Reflect.set(globalThis, Symbol.for(GIVE_UP), (message: string) => {
      // Node would announce that it waits for a debugger, which is the watching thread.
      process.once('exit', () => closeSync(2));
      this.#onBlocked(message);
    });
    this.#heart = setInterval(() => this.#beat(), TICK).unref();
    const file = new URL('./block-watcher.js', import.meta.url);
    const thread = new Worker(file, { workerData: this.#shared, execArgv: [] });
    thread.on('error', () => {}).unref();
    return thread;
  }
}
