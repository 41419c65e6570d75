import { now } from '../timers.ts';
import type { PageWindow } from './frames.ts';
import { observeCalls } from './observe-calls.ts';
import { observeTimers } from './observe-timers.ts';

/** Cypress never pauses longer than this by itself, so a longer timer cannot fire within one of its pauses. */
const LONGEST_TRACKED_TIMER = 100;

/**
 * What one window has asked the browser to do soon. Its callbacks are left alone, so that their errors are still
 * reported to that window: a marker scheduled right behind each one says when it has run.
 */
export class ScheduledWork {
  /** Set by what shows that the page is still working: DOM changes, and tasks posted by schedulers like React's. */
  isStirred = false;
  readonly #dueTimes = new Map<unknown, number>();
  readonly #intervalDueTimes = new Map<unknown, () => number>();
  readonly #frameRequests = new Set<unknown>();
  readonly #requestFrame: (callback: () => void) => void;
  #observesLayout = false;

  constructor(win: PageWindow) {
    this.#requestFrame = win.requestAnimationFrame.bind(win);
    this.#watchTimers(win);
    this.#watchFrames(win);
    this.#watchFileReads(win);
    observeCalls(win.MessagePort.prototype, 'postMessage', () => (this.isStirred = true));
    win.addEventListener('message', () => (this.isStirred = true));
  }

  get needsFrame(): boolean {
    return this.#frameRequests.size > 0;
  }

  /** When the next short timer fires; Infinity without one. */
  get nextDueTime(): number {
    let earliest = Infinity;
    for (const due of this.#dueTimes.values()) earliest = Math.min(earliest, due);
    for (const due of this.#intervalDueTimes.values()) earliest = Math.min(earliest, due());
    return earliest;
  }

  takeStirred(): boolean {
    const wasStirred = this.isStirred;
    this.isStirred = false;
    return wasStirred;
  }

  noteMutation(): void {
    this.isStirred = true;
    if (this.#observesLayout) this.#awaitFrame('layout');
  }

  #awaitFrame(key: unknown): void {
    if (this.#frameRequests.has(key)) return;
    this.#frameRequests.add(key);
    this.#requestFrame(() => this.#frameRequests.delete(key));
  }

  #watchTimers(win: PageWindow): void {
    const startMarker = win.setTimeout.bind(win);
    observeTimers(win, {
      onTimeout: (id, delay) => {
        if (delay > LONGEST_TRACKED_TIMER) return;
        this.#dueTimes.set(id, now() + delay);
        startMarker(() => this.#dueTimes.delete(id), delay);
      },
      onInterval: (id, period) => {
        if (period > LONGEST_TRACKED_TIMER) return;
        const start = now();
        this.#intervalDueTimes.set(id, () => start + (Math.floor((now() - start) / period) + 1) * period);
      },
      onClear: (id) => this.#dueTimes.delete(id) || this.#intervalDueTimes.delete(id),
    });
  }

  #watchFrames(win: PageWindow): void {
    observeCalls(win, 'requestAnimationFrame', (_args, id) => this.#awaitFrame(id));
    observeCalls(win, 'cancelAnimationFrame', ([id]) => this.#frameRequests.delete(id));
    observeCalls(win, 'requestIdleCallback', () => this.#awaitFrame('idle'));
    // These report in the frame after they start, and after any change of layout.
    for (const Observer of [win.ResizeObserver, win.IntersectionObserver]) {
      observeCalls(Observer.prototype, 'observe', () => {
        this.#observesLayout = true;
        this.#awaitFrame('layout');
      });
    }
  }

  #watchFileReads(win: PageWindow): void {
    for (const name of ['readAsText', 'readAsDataURL', 'readAsArrayBuffer', 'readAsBinaryString']) {
      observeCalls(win.FileReader.prototype, name, (_args, _result, reader) => {
        this.#dueTimes.set(reader, now());
        (reader as FileReader).addEventListener('loadend', () => this.#dueTimes.delete(reader), {
          once: true,
        });
      });
    }
  }
}
