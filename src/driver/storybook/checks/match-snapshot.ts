import type { Driver } from '../../driver.ts';
import type { Values } from '../internals.ts';
import type { StorySettings } from './story-settings.ts';
import { valuesOf } from './viewports.ts';

export interface StoryShot {
  name: string;
  /** From the project root. */
  folder: string;
  settings: StorySettings;
}

/** The whole page is captured, because dialogs and menus lie outside the story's root. */
function optionsOf({ config }: Driver, { folder, settings }: StoryShot): Values {
  const [configured, own] = [valuesOf(config.get('imageSnapshot')), valuesOf(settings.snapshot)];
  const mask = [settings.mask, configured.mask ?? [], own.mask ?? []].flat();
  return { capture: 'fullPage', ...configured, customSnapshotsDir: folder, ...own, mask, log: false };
}

async function capture(driver: Driver, shot: StoryShot, dryRun: boolean): Promise<boolean> {
  const entry = driver.log.start({ name: 'matchImageSnapshot', message: shot.name });
  const result = await driver.commands.now('matchImageSnapshot', undefined, shot.name, {
    ...optionsOf(driver, shot),
    dryRun,
  });
  entry.set({ consoleProps: () => result }).end();
  return valuesOf(result).pass === true;
}

/** Throws on a difference, and writes baselines by the rules of `cy.matchImageSnapshot()`. */
export async function matchSnapshot(driver: Driver, shot: StoryShot): Promise<void> {
  await capture(driver, shot, false).catch((error: Error) => {
    // The command's advice is for a spec.
    error.message = error.message.replace(
      /Hide what moves with .*/,
      'Hide what moves with `parameters.leyland.mask`, or give the story the tag `no-snapshot`.',
    );
    throw error;
  });
}

/** Writes nothing, and reports nothing but a match. */
export function matchesBaseline(driver: Driver, shot: StoryShot): Promise<boolean> {
  return capture(driver, shot, true);
}
