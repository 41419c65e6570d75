import type { PlacedTile, ScreenshotDetails, ScreenshotRequest, Size } from '../../protocol/screenshots.ts';
import { wrap } from '../dom/jquery.ts';
import type { Driver } from '../driver.ts';
import { PAUSE_HOOK } from '../pages/probe-protocol.ts';
import { wallClock } from '../timers.ts';
import { blackOut } from './black-out.ts';
import { prepareArea } from './capture-area.ts';
import { PageChanges } from './page-changes.ts';
import type { ScreenshotSettings } from './settings.ts';
import { captureTiles } from './tiles.ts';

export interface Shot {
  settings: ScreenshotSettings;
  name?: string;
  element?: Element;
}

function viewportOf({ test }: Driver): Size {
  const [width, height] = ['viewportWidth', 'viewportHeight'].map((key) =>
    Math.max(1, Math.round(test.state(key) as number)),
  );
  return { width: width!, height: height! };
}

function titlesOf({ test }: Driver): string[] {
  const { runnable, current } = test;
  const suites = runnable?.parent?.titlePath() ?? [];
  // The quotes in Mocha's `"before each" hook` are dropped with the other characters that a file name cannot hold.
  const hook =
    runnable === current ? [] : [String(Reflect.get(runnable ?? {}, 'originalTitle') ?? runnable?.title)];
  return [...suites, current?.title ?? '', ...hook].map(String);
}

function save(
  driver: Driver,
  { settings, name }: Shot,
  captured: Pick<ScreenshotRequest, 'size' | 'tiles' | 'startedAt' | 'testFailure'>,
): Promise<ScreenshotDetails> {
  const isRunner = settings.capture === 'runner';
  return driver.host.saveScreenshot({
    ...captured,
    name,
    titles: titlesOf(driver),
    testAttemptIndex: driver.test.attempt,
    overwrite: settings.overwrite,
    scaled: isRunner || settings.scale,
    blackout: isRunner ? [] : settings.blackout,
  });
}

async function capturePage(
  driver: Driver,
  { settings, element }: Shot,
): Promise<{ size: Size; tiles: PlacedTile[] }> {
  const { appWindow: win, appDocument } = driver.frames;
  const { signal } = driver.test;
  const viewport = viewportOf(driver);
  const changes = new PageChanges();
  try {
    const area = prepareArea(win, viewport, element, settings, changes);
    const tiles = await captureTiles({
      win,
      viewport,
      area,
      subject: element,
      async capture(part) {
        signal.throwIfAborted();
        const covers = new PageChanges();
        try {
          if (settings.capture !== 'runner')
            blackOut(element ?? appDocument.documentElement, settings.blackout, covers);
          return await driver.host.captureTile(part);
        } finally {
          covers.undo();
        }
      },
    });
    return { size: { width: area.width, height: area.height }, tiles };
  } finally {
    changes.undo();
  }
}

/** What `cy.screenshot` would show, without its callbacks and its file. */
export async function capturePlainly(
  driver: Driver,
  shot: Shot,
): Promise<{ size: Size; tiles: PlacedTile[] }> {
  const changes = new PageChanges();
  try {
    if (shot.settings.disableTimersAndAnimations) changes.stopAnimations(driver.frames.appDocument);
    return await capturePage(driver, shot);
  } finally {
    changes.undo();
  }
}

export async function takeScreenshot(driver: Driver, shot: Shot): Promise<ScreenshotDetails> {
  const { settings, element } = shot;
  const { context, signal } = driver.test;
  const doc = driver.frames.appDocument;
  const $el = wrap(element ?? doc.documentElement);
  const startedAt = wallClock();
  // Layout is what makes the browser fetch a font.
  doc.documentElement.getBoundingClientRect();
  await doc.fonts.ready;
  signal.throwIfAborted();

  const changes = new PageChanges();
  try {
    if (settings.disableTimersAndAnimations) {
      // As in Cypress, a component's timers go on: they share their window with the spec's.
      const pauseTimers = Reflect.get(driver.frames.appWindow, PAUSE_HOOK) as (() => () => void) | undefined;
      if (pauseTimers) changes.add(pauseTimers());
      changes.stopAnimations(doc);
    }
    settings.onBeforeScreenshot?.call(context, $el);
    const details = await save(driver, shot, {
      ...(await capturePage(driver, shot)),
      startedAt,
      testFailure: false,
    });
    settings.onAfterScreenshot?.call(context, $el, details);
    return details;
  } finally {
    changes.undo();
  }
}

/** Shows the page exactly as the test left it, whatever its origin. */
export async function takeFailureScreenshot(driver: Driver, defaults: ScreenshotSettings): Promise<void> {
  const startedAt = wallClock();
  const size = viewportOf(driver);
  const area = { x: 0, y: 0, ...size };
  const { context } = driver.test;
  const $el = wrap((driver.frames.readableAppDocument ?? document).documentElement);
  defaults.onBeforeScreenshot?.call(context, $el);
  const tiles = [{ ...area, id: await driver.host.captureTile(area) }];
  const details = await save(
    driver,
    { settings: { ...defaults, capture: 'runner' } },
    { size, tiles, startedAt, testFailure: true },
  );
  defaults.onAfterScreenshot?.call(context, $el, details);
}
