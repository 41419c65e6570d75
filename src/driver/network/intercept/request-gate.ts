import type { Driver } from '../../driver.ts';
import type { PageWindow } from '../../frames/frames.ts';
import type { UserFunction } from '../../values.ts';

type Call = (original: UserFunction, self: unknown, args: unknown[]) => unknown;

function wrap(owner: object, name: string, apply: Call): void {
  Reflect.set(owner, name, new Proxy(Reflect.get(owner, name) as UserFunction, { apply }));
}

/**
 * Holds back the app's fetches and XHRs while routes are being added. In Cypress a route is in force before a
 * request that starts in the meantime arrives, and `cy.mount(...); cy.intercept(...)` relies on it.
 */
export class RequestGate {
  readonly #driver: Driver;
  /** Undefined while the gate is open. */
  #waiting: Map<object, () => void> | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
    driver.lifecycle.onAppWindow((win) => {
      this.#guardFetch(win);
      this.#guardXhr(win);
    });
  }

  /** Stays shut for a `cy.intercept` that follows directly. */
  async holdDuring(work: Promise<void>): Promise<void> {
    const { queue, test } = this.#driver;
    this.#waiting ??= new Map();
    test.signal.addEventListener('abort', this.#open);
    await work;
    let next = queue.current?.get('next');
    while (next?.get('name') === 'as') next = next.get('next');
    if (next?.get('name') !== 'intercept') this.#open();
  }

  readonly #open = (): void => {
    const waiting = this.#waiting?.values() ?? [];
    this.#waiting = undefined;
    for (const start of waiting) start();
  };

  #guardFetch(win: PageWindow): void {
    const { Promise: AppPromise } = win;
    wrap(win, 'fetch', (fetch, self, args) => {
      const waiting = this.#waiting;
      if (!waiting) return fetch.apply(self, args);
      return new AppPromise((resolve) => waiting.set(args, () => resolve(fetch.apply(self, args))));
    });
  }

  #guardXhr({ XMLHttpRequest: { prototype } }: PageWindow): void {
    const synchronous = new WeakSet<object>();
    const release = (xhr: object): void => {
      const send = this.#waiting?.get(xhr);
      this.#waiting?.delete(xhr);
      send?.();
    };
    wrap(prototype, 'open', (open, xhr, args) => {
      release(xhr as object);
      if (args.length > 2 && !args[2]) synchronous.add(xhr as object);
      else synchronous.delete(xhr as object);
      return open.apply(xhr, args);
    });
    // Only a request that has been sent fires `abort`.
    wrap(prototype, 'abort', (abort, xhr, args) => {
      release(xhr as object);
      return abort.apply(xhr, args);
    });
    wrap(prototype, 'send', (send, xhr, args) => {
      if (!this.#waiting || synchronous.has(xhr as object)) return send.apply(xhr, args);
      return void this.#waiting.set(xhr as object, () => send.apply(xhr, args));
    });
  }
}
