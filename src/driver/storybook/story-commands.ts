import type { SinonSpy, SinonStatic } from 'sinon';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { isObject } from '../values.ts';
import { findStory } from './find-story.ts';
import type { StoryPage, StoryValues } from './story-page.ts';
import type { StoryPages } from './story-pages.ts';

interface CommandOptions {
  log?: boolean;
  timeout?: number;
}

/** Those of `cy.visit()`. */
interface VisitOptions extends CommandOptions {
  url?: string;
}

type LoadOptions = CommandOptions & StoryValues;

interface Chain {
  then(options: CommandOptions, callback: () => unknown): Chain;
}

const PREVIEW_FILE = 'iframe.html';

/** Play functions take longer than a command is given. */
const STORY_TIMEOUT = 15_000;

/** As long as Cypress pauses after an action: effects and short timers get to run. */
const EFFECTS_PAUSE = 50;

function ensureName(command: string, what: string, value: unknown): asserts value is string {
  if (typeof value !== 'string' || value === '')
    throw usageError(`\`cy.${command}()\` needs ${what} as a string, but was given \`${String(value)}\`.`);
}

/** The commands of cypress-storybook, without its part in Storybook's config. */
export class StoryCommands {
  readonly #driver: Driver;
  readonly #pages: StoryPages;
  #lastVisit: VisitOptions = {};

  constructor(driver: Driver, pages: StoryPages) {
    this.#driver = driver;
    this.#pages = pages;
  }

  visitStorybook(options: VisitOptions = {}): unknown {
    if (!isObject(options as unknown))
      throw usageError(
        "`cy.visitStorybook()` takes the options of `cy.visit()`, such as `{ url: 'sb/iframe.html' }`.",
      );
    this.#lastVisit = options;
    const { url = PREVIEW_FILE, ...rest } = options;
    const timeout = options.timeout ?? this.#driver.config.get('pageLoadTimeout');
    const visit = this.#driver.cy.visit as (url: string, options: object) => Chain;
    // The wait has a deadline of its own, which explains more.
    return visit(url, rest).then({ timeout: 2 * timeout }, () => this.#pages.current.untilReady(timeout));
  }

  async loadStory(first: unknown, second?: unknown, third?: LoadOptions): Promise<Element | null> {
    const { activity, config, log } = this.#driver;
    const [name, options = {}] = isObject(second) ? [undefined, second as LoadOptions] : [second, third];
    ensureName('loadStory', "a story's id or title", first);
    if (name !== undefined) ensureName('loadStory', "the story's name", name);
    const entry = log.start({ message: [first, name], hidden: options.log === false });

    const page = await this.#idlePage();
    const { id } = findStory(page.entries, first, name);
    const story = await page.load(id, options.timeout ?? config.get('pageLoadTimeout'));
    await page.show(story, options, this.#timeoutOf(options));
    await activity.settle(EFFECTS_PAUSE);
    page.throwIfFailed();
    entry.set({ consoleProps: () => ({ id, args: story.initialArgs, parameters: story.parameters }) });
    return page.root;
  }

  async changeArg(name: unknown, value: unknown, options: CommandOptions = {}): Promise<null> {
    const { activity, config, log } = this.#driver;
    ensureName('changeArg', "the arg's name", name);
    log.start({ message: [name, value], hidden: options.log === false });
    const page = this.#shownPage('changeArg');
    await page.untilReady(config.get('pageLoadTimeout'));
    await page.changeArgs({ [name]: value }, this.#timeoutOf(options));
    await activity.settle(EFFECTS_PAUSE);
    page.throwIfFailed();
    return null;
  }

  storyAction(name: unknown, options: CommandOptions = {}): () => SinonSpy {
    const { Cypress, log } = this.#driver;
    ensureName('storyAction', "the action's name", name);
    log.start({ message: name, hidden: options.log === false });
    return () =>
      this.#shownPage('storyAction').actions.spyOn(name, () => (Cypress.sinon as SinonStatic).spy());
  }

  #timeoutOf({ timeout }: CommandOptions): number {
    return timeout ?? Math.max(STORY_TIMEOUT, this.#driver.config.get('defaultCommandTimeout'));
  }

  #shownPage(command: string): StoryPage {
    const page = this.#pages.current;
    if (page.root) return page;
    throw usageError(`\`cy.${command}()\` needs a story on the page. Call \`cy.loadStory()\` first.`);
  }

  async #visit(): Promise<StoryPage> {
    const { url = PREVIEW_FILE, ...options } = this.#lastVisit;
    const page = await this.#pages.visit(url, options);
    await page.untilReady(options.timeout ?? this.#driver.config.get('pageLoadTimeout'));
    return page;
  }

  /** Visits only if the page is not Storybook's, as at the start of a test, or if its story never ends. */
  async #idlePage(): Promise<StoryPage> {
    const { config, frames, test } = this.#driver;
    const page = frames.readableAppDocument && this.#pages.current;
    if (!page?.root) return this.#visit();
    try {
      page.forgetFailure();
      await page.untilReady(config.get('pageLoadTimeout'));
      await page.untilAtRest(config.get('defaultCommandTimeout'));
      return page;
    } catch {
      // What went wrong belongs to the story before.
      test.signal.throwIfAborted();
      return this.#visit();
    }
  }
}
