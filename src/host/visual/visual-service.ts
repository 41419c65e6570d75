import type { VisualRecord } from '../../protocol/visual-record.ts';
import type { ImageSnapshotRequest, VisualMethods } from '../../protocol/visual.ts';
import type { Service, ServiceContext } from '../run/service.ts';
import { takeImage } from '../screenshots/held-tiles.ts';
import type { ImageSnapshot } from './image-snapshot.ts';
import type { HeldImage } from './moving-area.ts';

/** Image snapshots for one worker. Their code is loaded when a spec first takes one. */
export function createVisualService(context: ServiceContext): Service<VisualMethods> {
  const { cdp } = context.page;
  let held: HeldImage | undefined;
  let isEmulating = false;

  async function heldSnapshot(request: ImageSnapshotRequest, record?: VisualRecord): Promise<ImageSnapshot> {
    const { ImageSnapshot } = await import('./image-snapshot.ts');
    return new ImageSnapshot(context, request, held!.png, record);
  }

  const methods: VisualMethods = {
    async holdImage(image, compareWithPrevious) {
      const previous = held;
      held = { ...(await takeImage(context, image)), masks: image.masks ?? [] };
      if (!previous || !compareWithPrevious) return undefined;
      return (await import('./moving-area.ts')).movingArea(previous, held);
    },
    tryImageSnapshot: async (request, record) => (await heldSnapshot(request, record)).try(),
    matchImageSnapshot: async (request, record) => (await heldSnapshot(request, record)).match(),
    readAnimatedImages: async (urls) =>
      cdp ? (await import('./read-animated-images.ts')).readAnimatedImages(cdp, urls) : null,
    async emulateColorScheme(scheme, otherFeatures = {}) {
      if (!cdp) return false;
      const features = Object.entries({ ...otherFeatures, 'prefers-color-scheme': scheme ?? '' });
      await cdp.send('Emulation.setEmulatedMedia', {
        features: features.map(([name, value]) => ({ name, value })),
      });
      isEmulating = true;
      return true;
    },
  };

  return {
    methods,
    async afterSpec() {
      if (isEmulating) await methods.emulateColorScheme(null);
      held = undefined;
      isEmulating = false;
    },
  };
}
