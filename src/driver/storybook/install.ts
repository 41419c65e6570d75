import type { StoriesPlan } from '../../protocol/stories.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { loadBundle } from '../load-bundle.ts';
import type { UserFunction } from '../values.ts';
import type { CreateStorybook, Storybook } from './storybook.entry.ts';

/** Some servers take the extension off. */
const PREVIEW_PATH = /\/iframe(\.html)?$/;

/** The story commands, and the way in for the specs of `leyland stories`. Their code loads on first use. */
export function installStorybook(driver: Driver): void {
  const { Cypress, commands, lifecycle, request } = driver;
  const visit = commands.find('visit');
  let loaded: Storybook | undefined;
  const storybook = (): Storybook => (loaded ??= loadBundle<CreateStorybook>('storybook')(driver, visit!.fn));

  function commandsFor(name: string): Storybook['commands'] {
    if (request.testingType === 'e2e') return storybook().commands;
    throw usageError(
      `\`cy.${name}()\` works in page specs. In a component spec, mount a story from \`composeStories()\`.`,
    );
  }

  for (const name of ['visitStorybook', 'loadStory', 'changeArg'] as const) {
    commands.add(name, {}, (...args: unknown[]) => {
      const owner = commandsFor(name);
      return (owner[name] as UserFunction).apply(owner, args);
    });
  }
  commands.addQuery('storyAction', function (name: unknown, options?: { timeout?: number }) {
    this.set('timeout', options?.timeout);
    return commandsFor('storyAction').storyAction(name, options);
  });

  // A story that `cy.visit()` opens logs actions, and may fail, before any story command runs.
  lifecycle.onAppWindow((win) => PREVIEW_PATH.test(win.location.pathname) && storybook().pages.watch(win));
  Cypress.defineStoryTests = (plan: StoriesPlan) => storybook().defineTests(plan);
}
