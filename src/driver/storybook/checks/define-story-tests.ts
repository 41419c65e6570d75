import type { StoriesPlan } from '../../../protocol/stories.ts';
import type { Driver } from '../../driver.ts';
import type { StoryPages } from '../story-pages.ts';
import { Stage } from './stage.ts';
import { StoryCheck } from './story-check.ts';

/** Makes a suite of each title, and a test of each story. */
export function defineStoryTests(driver: Driver, pages: StoryPages, plan: StoriesPlan): void {
  const { describe, it } = driver.frames.specWindow;
  const stage = new Stage(driver, pages, plan);
  driver.commands.add('checkStory', {}, (index: number) =>
    new StoryCheck(driver, stage, plan, plan.stories[index]!).run(),
  );
  const checkStory = driver.cy.checkStory as (index: number) => void;

  for (const title of new Set(plan.stories.map((story) => story.title))) {
    describe(title, () => {
      for (const [index, story] of plan.stories.entries()) {
        if (story.title !== title) continue;
        const test = (story.isSkipped ? it.skip : it)(story.name, () => checkStory(index));
        test.body = `cy.loadStory(${JSON.stringify(story.id)})`;
      }
    });
  }
}
