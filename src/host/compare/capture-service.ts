import type { CaptureMethods } from '../../protocol/capture.ts';
import type { Service, ServiceContext } from '../run/service.ts';
import { takeImage } from '../screenshots/held-tiles.ts';

/** The driver calls these only in a run that has a recorder. */
export function createCaptureService(context: ServiceContext): Service<CaptureMethods> {
  const { captures } = context.project;
  return {
    methods: {
      saveStepImage: async (image, record) =>
        captures!.addImage((await takeImage(context, image)).png, record),
      saveCapturedAttempt: async (attempt) => captures!.addAttempt(context.spec.file.relative, attempt),
    },
  };
}
