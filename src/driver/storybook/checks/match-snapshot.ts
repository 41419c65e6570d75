import type { Driver } from '../../driver.ts';
import type { StorySettings } from './story-settings.ts';

export interface StoryShot {
  name: string;
  folder: string;
  settings: StorySettings;
}

export async function matchSnapshot(driver: Driver, shot: StoryShot, options = {}): Promise<boolean> {
  throw new Error('Image snapshots need `cy.matchImageSnapshot()`. Pass --no-snapshots.');
}
