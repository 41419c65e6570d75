import { CommandError } from '../errors/command-error.ts';
import { nextTask, now, sleep } from '../timers.ts';
import { type Preview, PREVIEW_GLOBAL, ROOT_ID } from './internals.ts';
import { storyError } from './story-error.ts';

const POLL_INTERVAL = 5;

/** A script that is missing may be one that Storybook can do without. */
const PATIENCE_AFTER_MISSING_SCRIPT = 2000;

export const previewOf = (win: Window): Preview | undefined =>
  Reflect.get(win, PREVIEW_GLOBAL) as Preview | undefined;

function failedScripts(win: Window): string[] {
  const requests = win.performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  return requests
    .filter(({ name, responseStatus }) => responseStatus >= 400 && /\.[cm]?[jt]sx?(\?|$)/.test(name))
    .map(({ name, responseStatus }) => `  ${responseStatus} ${name}`);
}

/** Resolves when a loaded page has started its preview, and that has read the index. */
export async function untilPreviewStarts(win: Window, signal: AbortSignal): Promise<void> {
  if (!win.document.getElementById(ROOT_ID)) {
    throw new CommandError(
      `${win.document.URL} is not the iframe.html of a Storybook: it has no \`#${ROOT_ID}\`.`,
    );
  }
  const patientUntil = now() + PATIENCE_AFTER_MISSING_SCRIPT;
  while (!previewOf(win)) {
    const failed = now() > patientUntil ? failedScripts(win) : [];
    if (failed.length > 0)
      throw new CommandError(
        `Storybook did not start, and these scripts failed to load:\n\n${failed.join('\n')}`,
      );
    await sleep(POLL_INTERVAL, signal);
  }
  const preview = previewOf(win)!;
  await (preview.storeInitializationPromise ?? preview.storyStore.initializationPromise).catch(
    (error: unknown) => {
      throw storyError("Storybook's preview could not start", error);
    },
  );
  // Storybook goes on to the story that the URL names.
  await nextTask();
}
