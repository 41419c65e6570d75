import type { ReplayMethods } from '../../protocol/replay.ts';
import type { Interception } from '../network/interception.ts';
import type { Service, ServiceContext } from '../run/service.ts';
import type { Replay } from './replay.ts';

/** `cy.replayHar()` for one worker. Its code is loaded when a spec first uses it. */
export function createReplayService(
  context: ServiceContext,
  interception: Interception,
): Service<ReplayMethods> {
  let replay: Replay | undefined;

  async function stopReplay(): Promise<void> {
    const current = replay;
    replay = undefined;
    await current?.stop();
  }

  return {
    methods: {
      async startReplay(request) {
        const { Replay } = await import('./replay.ts');
        if (request.isFirst) await stopReplay();
        return (replay ??= new Replay(context, interception)).add(request);
      },
      stopReplay,
      awaitRequests: async () => (await replay?.awaitRequests()) ?? 0,
      saveReach: async (isComplete) => replay?.saveReach(isComplete),
    },
    // The last test's page may still be sending, so the replay stays until the next spec needs the tab.
    afterSpec: () => replay?.stopReporting(),
    beforeSpec: stopReplay,
  };
}
