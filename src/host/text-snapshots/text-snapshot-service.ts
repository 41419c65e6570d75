import type { TextSnapshotMethods } from '../../protocol/text-snapshots.ts';
import type { Service, ServiceContext } from '../run/service.ts';

export function createTextSnapshotService(context: ServiceContext): Service<TextSnapshotMethods> {
  const load = (): Promise<typeof import('./match-text.ts')> => import('./match-text.ts');
  return {
    methods: {
      readTextBaseline: async (request) => (await load()).readTextBaseline(context, request),
      matchTextSnapshot: async (request, text) => (await load()).matchTextSnapshot(context, request, text),
    },
  };
}
