import type { Driver } from '../../driver.ts';
import type { StorySettings } from './story-settings.ts';
import { valuesOf } from './viewports.ts';

export interface StoryShot {
  name: string;
  /** From the project root. */
  folder: string;
  settings: StorySettings;
}

/** The whole page is captured, because dialogs and menus lie outside the story's root. */
async function capture(
  { commands }: Driver,
  { name, folder, settings }: StoryShot,
  dryRun: boolean,
): Promise<unknown> {
  const own = valuesOf(settings.snapshot);
  const mask = [...settings.mask, ...[own.mask ?? []].flat()];
  const options = { capture: 'fullPage', customSnapshotsDir: folder, ...own, mask, dryRun };
  return commands.now('matchImageSnapshot', undefined, name, options);
}

/** Throws on a difference, and writes baselines by the rules of `cy.matchImageSnapshot()`. */
export async function matchSnapshot(driver: Driver, shot: StoryShot): Promise<void> {
  await capture(driver, shot, false);
}

/** Writes nothing, and reports nothing but a match. */
export async function matchesBaseline(driver: Driver, shot: StoryShot): Promise<boolean> {
  return valuesOf(await capture(driver, shot, true)).pass === true;
}
