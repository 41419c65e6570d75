import type { Browser } from '../browser/browser.ts';

/** The run's browser, started again whenever it is found to have exited. */
export class SharedBrowser {
  readonly #start: () => Promise<Browser>;
  #current?: Promise<Browser>;
  #isClosed = false;

  constructor(start: () => Promise<Browser>) {
    this.#start = start;
  }

  async get(): Promise<Browser> {
    if (this.#isClosed) throw new Error('The run has ended.');
    const current = (this.#current ??= this.#start());
    const browser = await current;
    if (browser.isConnected) return browser;
    // Of several workers that find it gone, only the first starts another.
    if (this.#current === current) this.#current = browser.close().then(this.#start);
    return this.#current;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const browser = await this.#current?.catch(() => undefined);
    await browser?.close();
  }
}
