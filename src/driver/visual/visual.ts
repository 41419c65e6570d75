import type { VisualRecord } from '../../protocol/visual-record.ts';
import type { CapturedImage } from '../../protocol/visual.ts';
import type { Driver } from '../driver.ts';
import { Stage } from './capture/stage.ts';
import { matchImageSnapshot, type SnapshotResult } from './match-image-snapshot.ts';
import type { Toolkit } from './toolkit.ts';

export interface StableCaptureOptions {
  /** Leaves no trace that a test could notice: it does not scroll, move the pointer, end an animation or wait for a timer. */
  passive?: boolean;
  padding?: number;
}

export interface Visual {
  matchImageSnapshot(driver: Driver, subject: JQuery | undefined, args: unknown[]): Promise<SnapshotResult>;
  /** Undefined if nothing of the element shows. The host's `takeImage` makes a PNG of the image. */
  captureStable(
    driver: Driver,
    element: Element,
    options?: StableCaptureOptions,
  ): Promise<{ image: CapturedImage; record: VisualRecord } | undefined>;
}

export function createVisual(toolkit: Toolkit): Visual {
  return {
    matchImageSnapshot: (driver, subject, args) => matchImageSnapshot(driver, toolkit, subject, args),
    captureStable(driver, element, { passive, padding } = {}) {
      const timeout = driver.config.get('defaultCommandTimeout');
      return Stage.use(
        driver,
        toolkit,
        { element: () => element, passive, padding, timeout },
        async (stage) => {
          const image = await stage.capture();
          return image.tiles.length > 0 ? { image, record: stage.record() } : undefined;
        },
      );
    },
  };
}
