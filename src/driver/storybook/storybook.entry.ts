import type { StoriesPlan } from '../../protocol/stories.ts';
import type { Driver } from '../driver.ts';
import type { Provide } from '../load-bundle.ts';
import type { UserFunction } from '../values.ts';
import { defineStoryTests } from './checks/define-story-tests.ts';
import { StoryCommands } from './story-commands.ts';
import { StoryPages } from './story-pages.ts';

export interface Storybook {
  pages: StoryPages;
  commands: StoryCommands;
  defineTests(plan: StoriesPlan): void;
}

export type CreateStorybook = (driver: Driver, visit: UserFunction) => Storybook;

declare const provide: Provide<CreateStorybook>;

provide((driver, visit) => {
  const pages = new StoryPages(driver, visit);
  return {
    pages,
    commands: new StoryCommands(driver, pages),
    defineTests: (plan) => defineStoryTests(driver, pages, plan),
  };
});
