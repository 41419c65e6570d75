import type { Size } from '../../../protocol/screenshots.ts';
import type { StoriesPlan } from '../../../protocol/stories.ts';
import type { Driver } from '../../driver.ts';
import type { PageWindow } from '../../frames/frames.ts';
import { emulateColorScheme } from '../../visual/color-scheme.ts';
import type { Story } from '../internals.ts';
import { previewOf } from '../start-preview.ts';
import { storyError } from '../story-error.ts';
import type { StoryPage } from '../story-page.ts';
import type { StoryPages } from '../story-pages.ts';
import { PageState } from './page-state.ts';
import { PendingWork } from './pending-work.ts';
import type { Variant } from './variants.ts';

/** A page that has imported its file of stories. */
export interface Scene {
  page: StoryPage;
  work: PendingWork;
  state: PageState;
  /** False until a story is shown on it. */
  isUsed: boolean;
}

export interface Loaded {
  scene: Scene;
  story: Story;
}

/** Thrown for what must not be done on a used page, such as writing a baseline. */
export class NeedsNewPage extends Error {}

/** Browsers report this as an error, though nothing was thrown. */
const RESIZE_NOTICE = /^ResizeObserver loop/;

/** For the timers and frames that an unmount asks for. A new page would take longer. */
const UNMOUNT_PAUSE = 100;

const MOST_START_FAILURES = 2;

/** Keeps the highlight addon from starting. It draws for panels, and reads all styles after each change. */
const HIGHLIGHT_FLAG = '__STORYBOOK_HIGHLIGHT_INITIALIZED';

/** Gives each story a clean page: the last one if its story left nothing behind, and a new one otherwise. */
export class Stage {
  readonly #driver: Driver;
  readonly #pages: StoryPages;
  readonly #plan: StoriesPlan;
  #page: StoryPage | undefined;
  #scene: Scene | undefined;
  /** Where one story needed a new page for its snapshot, the rest of its file most likely will. */
  #reusesPages = true;
  #startFailures: Error[] = [];
  #unhandled: Error | undefined;
  #onUnhandled: (() => void) | undefined;
  #colorScheme: Variant['colorScheme'];

  constructor(driver: Driver, pages: StoryPages, plan: StoriesPlan) {
    this.#driver = driver;
    this.#pages = pages;
    this.#plan = plan;
    driver.Cypress.on('uncaught:exception', (error: Error) => {
      this.#noteUnhandled(error);
      return false;
    });
  }

  get standardSize(): Size {
    const { config } = this.#driver;
    return { width: config.get('viewportWidth'), height: config.get('viewportHeight') };
  }

  /**
   * Runs `act` with the story loaded. Not every leak can be seen, so a failure counts only on a new page:
   * on one that another story has used, `act` gets a second chance.
   */
  async perform<Result>(id: string, act: (loaded: Loaded) => Promise<Result>): Promise<Result> {
    const { signal } = this.#driver.test;
    const attempt = (): Promise<Result> => this.#load(id).then(act);
    const wasUsed = this.#scene?.isUsed;
    let firstError: Error;
    try {
      return await attempt();
    } catch (error) {
      // A dev server reloads the page when it finds a new dependency.
      const hasLeft = this.#page?.hasLeft;
      this.#discard();
      if (signal.aborted || !(wasUsed || hasLeft)) throw error;
      firstError = error as Error;
    }

    if (firstError instanceof NeedsNewPage) this.#reusesPages = false;
    const result = await attempt().catch((error: unknown) => {
      this.#discard();
      throw error;
    });
    if (wasUsed && !(firstError instanceof NeedsNewPage)) {
      this.#driver.warn(
        `\`${id}\` passed on a page of its own, but not after the stories before it. It is unsteady, or one of ` +
          `them leaves something behind. ${firstError.message.replace('\n\n', ' ').split('\n')[0]}`,
      );
    }
    return result;
  }

  /** From now until the page is cleared, and for those that it has already thrown. */
  failOnUnhandledErrors(page: StoryPage): void {
    this.#onUnhandled = () => this.#unhandled && page.fail(this.#unhandled);
    this.#onUnhandled();
  }

  async arrange({ size, colorScheme }: Pick<Variant, 'size' | 'colorScheme'>): Promise<void> {
    if (colorScheme ?? this.#colorScheme) await emulateColorScheme(this.#driver, colorScheme ?? null);
    this.#colorScheme = colorScheme;
    await this.#driver.commands.find('viewport')?.fn(size.width, size.height, { log: false });
  }

  /** Takes the story off the page, and gives the page up if anything of the story is left. */
  async clear({ page, work, state }: Scene, timeout: number): Promise<void> {
    const { activity, test } = this.#driver;
    await page.unload(timeout);
    await activity.settle(0);
    await work.drain(UNMOUNT_PAUSE, test.signal);
    page.throwIfFailed();
    this.#unhandled = this.#onUnhandled = undefined;
    state.restoreAttributes();
    if (!this.#reusesPages || !work.isEmpty || state.hasChanged) this.#discard();
  }

  /** The page stays in view, for the picture of a failure, until the next story needs one. */
  #discard(): void {
    if (!this.#scene?.page.hasLeft) this.#scene?.work.cancelTimers();
    this.#scene = this.#onUnhandled = undefined;
  }

  async #load(id: string): Promise<Loaded> {
    const timeout = this.#driver.config.get('pageLoadTimeout');
    const { page, work } = this.#scene ?? (await this.#open(timeout));
    const story = await page.load(id, timeout);
    if (!this.#scene) {
      // What Storybook and the file do as they are imported is part of every story's page.
      work.forget();
      this.#scene = { page, work, state: new PageState(page.window), isUsed: false };
    }
    return { scene: this.#scene, story };
  }

  #noteUnhandled(error: Error): void {
    const { name, stack, originalMessage: message } = error as Error & { originalMessage: string };
    if (RESIZE_NOTICE.test(message)) return;
    this.#unhandled ??= storyError('The story threw an error that nothing handled', { name, message, stack });
    this.#onUnhandled?.();
  }

  async #open(timeout: number): Promise<Pick<Scene, 'page' | 'work'>> {
    // Each further story would wait as long, for the same result.
    if (this.#startFailures.length >= MOST_START_FAILURES) throw this.#startFailures.at(-1);
    // Code that runs on import must find the same page, whichever story comes first.
    await Promise.all([this.arrange({ size: this.standardSize }), this.#driver.host.clearCookies()]);
    for (const { name } of await indexedDB.databases()) if (name) indexedDB.deleteDatabase(name);
    let work: PendingWork | undefined;
    const page = await this.#pages.visit(this.#plan.previewUrl, {
      auth: this.#plan.auth,
      // Storybook would report each step of a play function to a panel that is not there.
      qs: { instrument: false },
      onBeforeLoad: (win: PageWindow) => {
        win.localStorage.clear();
        win.sessionStorage.clear();
        Reflect.set(win, HIGHLIGHT_FLAG, true);
        work = new PendingWork(win);
        this.#unhandled = undefined;
      },
    });
    this.#page = page;
    // A preview that throws as it is imported never starts.
    this.#onUnhandled = () => !previewOf(page.window) && this.#unhandled && page.fail(this.#unhandled);
    this.#onUnhandled();
    await page.untilReady(timeout).catch((error: Error) => {
      this.#startFailures.push(error);
      throw error;
    });
    this.#startFailures = [];
    return { page, work: work ?? new PendingWork(page.window) };
  }
}
