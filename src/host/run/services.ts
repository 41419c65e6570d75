import type { NavigationMethods } from '../../protocol/pages.ts';
import type { HostMethods, ReportingMethods } from '../../protocol/rpc.ts';
import { createCaptureService } from '../compare/capture-service.ts';
import { createFileMethods } from '../files/file-methods.ts';
import { createNetworkService } from '../network/service.ts';
import { createReplayService } from '../replay/replay-service.ts';
import { createScreenshotService } from '../screenshots/screenshot-service.ts';
import { createTraceMethods } from '../trace/trace-methods.ts';
import { createTextSnapshotService } from '../text-snapshots/text-snapshot-service.ts';
import { createBrowserService } from './browser-service.ts';
import type { Service, ServiceContext } from './service.ts';

export type Services = Required<Service<Omit<HostMethods, keyof ReportingMethods>>>;

/** All of a worker's services as one. Their `afterSpec` and `close` hooks run in reverse order. */
export async function createServices(context: ServiceContext): Promise<Services> {
  const browser = createBrowserService(context);
  const files = { methods: createFileMethods(context.project, context.plugins) };
  const network = createNetworkService(context);
  const replay = createReplayService(context, network.interception);
  const screenshots = createScreenshotService(context);
  const pages: Service<NavigationMethods> =
    context.project.testingType === 'e2e'
      ? await (await import('../pages/page-service.ts')).createPageService(context, network.interception)
      : { methods: {} as NavigationMethods };
  const all: Service<object>[] = [browser, files, network, replay, screenshots, pages];

  return {
    methods: {
      ...browser.methods,
      ...createCaptureService(context).methods,
      ...createTextSnapshotService(context).methods,
      ...files.methods,
      ...network.methods,
      ...replay.methods,
      ...screenshots.methods,
      ...pages.methods,
      ...createTraceMethods(context.project),
    },
    async beforeSpec() {
      for (const service of all) await service.beforeSpec?.();
    },
    async afterSpec() {
      for (const service of all.toReversed()) await service.afterSpec?.();
    },
    async close() {
      for (const service of all.toReversed()) await service.close?.();
    },
  };
}
