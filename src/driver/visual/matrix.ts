import type { Driver } from '../driver.ts';
import { nextFrame } from '../timers.ts';
import { emulateColorScheme } from './color-scheme.ts';
import type { SnapshotOptions, Viewport } from './options.ts';

function argumentsFor(viewport: Viewport): [string] | [number, number] {
  if (typeof viewport === 'string') return [viewport];
  return Array.isArray(viewport) ? viewport : [viewport.width, viewport.height];
}

const prefersDark = ({ frames }: Driver): boolean =>
  frames.appWindow.matchMedia('(prefers-color-scheme: dark)').matches;

/** Calls `use` for each viewport in each colour scheme, and then puts both back. */
export async function forEachCell<Result>(
  driver: Driver,
  { viewports, colorSchemes }: SnapshotOptions,
  use: (variant: string | undefined) => Promise<Result>,
): Promise<Result[]> {
  const { commands, test } = driver;
  const resize = (viewport: Viewport): unknown =>
    commands.now('viewport', ...argumentsFor(viewport), { log: false });
  const size = [test.state('viewportWidth'), test.state('viewportHeight')] as Viewport;
  const wasDark = colorSchemes && prefersDark(driver);
  const { scrollX: left, scrollY: top } = driver.frames.appDocument.defaultView!;
  const results: Result[] = [];
  try {
    for (const viewport of viewports ?? [undefined]) {
      if (viewport) await resize(viewport);
      for (const scheme of colorSchemes ?? [undefined]) {
        // The page hears of a new scheme in the next frame.
        if (scheme) await emulateColorScheme(driver, scheme).then(nextFrame);
        results.push(
          await use(
            [viewport && argumentsFor(viewport).join('x'), scheme].filter(Boolean).join(' ') || undefined,
          ),
        );
      }
    }
    return results;
  } finally {
    if (colorSchemes) {
      await emulateColorScheme(driver, null);
      if (prefersDark(driver) !== wasDark) await emulateColorScheme(driver, wasDark ? 'dark' : 'light');
      await nextFrame();
    }
    if (viewports) {
      await resize(size);
      driver.frames.appWindow.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
