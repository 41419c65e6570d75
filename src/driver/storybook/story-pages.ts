import type { Driver } from '../driver.ts';
import type { PageWindow } from '../frames/frames.ts';
import type { UserFunction } from '../values.ts';
import { StoryPage } from './story-page.ts';

/** Keeps one `StoryPage` for each document of the app. */
export class StoryPages {
  readonly #driver: Driver;
  readonly #visit: UserFunction;
  readonly #pages = new WeakMap<Document, StoryPage>();

  /** @param visit Leyland's own `cy.visit()`. A spec's replacement may queue commands, which cannot be awaited. */
  constructor(driver: Driver, visit: UserFunction) {
    this.#driver = driver;
    this.#visit = visit;
  }

  get current(): StoryPage {
    this.#driver.frames.ensureSameOrigin();
    return this.watch(this.#driver.frames.appWindow);
  }

  watch(win: PageWindow): StoryPage {
    const page = this.#pages.get(win.document) ?? new StoryPage(this.#driver, win);
    this.#pages.set(win.document, page);
    return page;
  }

  async visit(url: string, options: object): Promise<StoryPage> {
    const entry = this.#driver.log.start({ name: 'visitStorybook', message: url });
    await this.#visit(url, { ...options, log: false });
    entry.end();
    return this.current;
  }
}
