import type { Driver } from '../driver.ts';
import type { PageWindow } from '../frames/frames.ts';
import { observeCalls } from '../frames/observe-calls.ts';
import { observePromises } from '../frames/observe-promises.ts';
import { now } from '../timers.ts';

export interface WatchedTimer {
  startedAt: number;
  delay: number;
  repeats: boolean;
}

/** A longer timer is taken for one that ends a state, such as a toast's, and not for one that completes it. */
const LONGEST_TIMEOUT = 999;
/** A clock ticks once a second. */
const LONGEST_INTERVAL = 1000;
const MOST_TIMERS = 500;

/** What a capture has to know of the time before it: timers and requests under way, and where the pointer is. */
export class PageWatch {
  /** A timeout stays here after it has fired, until a capture or a later timer clears it away. */
  readonly timers = new Map<unknown, WatchedTimer>();
  /** The URL of each request under way. */
  readonly requests = new Map<object, string>();
  /** Frames, style sheets and SVG images, which cannot be asked whether they have loaded or failed. */
  readonly loaded = new WeakSet<EventTarget>();
  pointer: { x: number; y: number } | undefined;

  constructor({ lifecycle }: Driver) {
    lifecycle.beforeTest(() => this.requests.clear());
    lifecycle.onAppWindow((win) => {
      this.timers.clear();
      this.requests.clear();
      this.#watchTimers(win);
      this.#watchRequests(win);
      for (const type of ['load', 'error'])
        win.document.addEventListener(type, ({ target }) => this.loaded.add(target!), true);
      for (const type of ['pointerover', 'pointermove', 'pointerout'] as const)
        win.addEventListener(type, this.#notePointer, true);
    });
  }

  readonly #notePointer = ({
    isTrusted,
    type,
    relatedTarget,
    clientX: x,
    clientY: y,
  }: PointerEvent): void => {
    if (isTrusted) this.pointer = type === 'pointerout' && !relatedTarget ? undefined : { x, y };
  };

  #watchTimers(win: PageWindow): void {
    const note = (id: unknown, delay: number, repeats: boolean): void => {
      if (delay > (repeats ? LONGEST_INTERVAL : LONGEST_TIMEOUT)) return;
      const startedAt = now();
      if (this.timers.set(id, { startedAt, delay, repeats }).size % MOST_TIMERS !== 0) return;
      for (const [key, timer] of this.timers)
        if (!timer.repeats && timer.startedAt < startedAt - 2 * LONGEST_TIMEOUT) this.timers.delete(key);
    };
    observeCalls(win, 'setTimeout', ([, ms], id) => note(id, Number(ms) || 0, false));
    observeCalls(win, 'setInterval', ([, ms], id) => note(id, Math.max(Number(ms) || 0, 1), true));
    for (const name of ['clearTimeout', 'clearInterval'])
      observeCalls(win, name, ([id]) => this.timers.delete(id));
  }

  #watchRequests(win: PageWindow): void {
    this.#watchPromises(win, win, 'fetch', (_self, [input]) =>
      String((input as Request | null)?.url ?? input),
    );
    for (const name of ['json', 'text', 'blob', 'arrayBuffer'])
      this.#watchPromises(win, win.Response.prototype, name, (response) => (response as Response).url);

    const urls = new WeakMap<object, string>();
    const { prototype } = win.XMLHttpRequest;
    observeCalls(prototype, 'open', ([, url], _result, xhr) => {
      this.requests.delete(xhr as object);
      urls.set(xhr as object, String(url));
    });
    observeCalls(prototype, 'send', (_args, _result, self) => {
      const xhr = self as XMLHttpRequest;
      if (xhr.readyState === xhr.DONE) return;
      this.requests.set(xhr, urls.get(xhr) ?? '');
      xhr.addEventListener('loadend', () => xhr.readyState !== xhr.OPENED && this.requests.delete(xhr));
    });
  }

  #watchPromises(
    win: PageWindow,
    owner: object,
    name: string,
    urlOf: (self: unknown, args: unknown[]) => string,
  ): void {
    observePromises(win, owner, name, (args, promise, self) => {
      this.requests.set(promise, urlOf(self, args));
      const end = (): void => void this.requests.delete(promise);
      return [end, end];
    });
  }
}
