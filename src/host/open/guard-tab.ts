import { watchForHang } from '../run/watchdog.ts';
import type { RunQueue } from './run-queue.ts';
import type { OpenContext } from './spec-runner.ts';

/** Brings the runner back from whatever befalls its tab. Returns a function that stops watching. */
export function guardTab({ project, window, link, warn }: OpenContext, queue: RunQueue): () => void {
  const { hangTimeout } = project.config;
  const { tab } = window;
  const recover = (message: string): void => {
    if (link.state.runs.every(({ phase }) => phase !== 'loading' && phase !== 'running')) warn(message);
    queue.recover(new Error(message)).catch(() => {});
  };
  tab.on('crashed', () => recover('The browser tab crashed, most likely because it ran out of memory.'));
  tab.on('strayed', (isReload) => {
    if (isReload) queue.rerun(link.state.runs.map(({ spec }) => spec));
    else recover("The runner's page was navigated away, and has been loaded again.");
  });

  let stopWatching: () => void;
  const watch = (): void => {
    stopWatching = watchForHang(
      () => tab.probe(),
      hangTimeout,
      () => {
        stopWatching();
        recover(
          `The page gave no sign of life for ${hangTimeout}ms, most likely because of an endless loop. If it is only slow, raise \`hangTimeout\`.`,
        );
        tab.revive().then(watch, () => {});
      },
    );
  };
  watch();
  return () => stopWatching();
}
