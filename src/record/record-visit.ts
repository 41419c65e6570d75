import { randomInt } from 'node:crypto';
import type { CdpSession } from '../host/browser/chromium/cdp-session.ts';
import { UserError } from '../host/errors/user-error.ts';
import { createChromiumNetwork } from '../host/network/chromium/network.ts';
import { Interception } from '../host/network/interception.ts';
import { withDeadline } from '../host/run/deadline.ts';
import { readAsset } from '../host/server/assets.ts';
import { Journal } from '../privacy/journal.ts';
import { Secrets } from '../privacy/secrets.ts';
import {
  RECORDER_BINDING,
  RECORDER_START,
  type RecorderMessage,
  type Recording,
} from '../protocol/recording.ts';
import { ASSET_PATH } from '../protocol/rpc.ts';
import { type BrowserChoice, openRecordingTab } from './recording-tab.ts';
import { TrafficLayer } from './traffic-layer.ts';

export interface VisitSettings extends BrowserChoice {
  url: URL;
  /** Ends the recording as closing the page does. */
  signal: AbortSignal;
  onStart(): void;
}

/** How long the last requests and messages get, once the recording is told to end. */
const LAST_WORDS_TIME = 2000;

const ignore = (): undefined => undefined;

/** Returns a function to call when a page has started, which readies the next page's number. */
async function injectRecorder(cdp: CdpSession): Promise<() => Promise<void>> {
  const seed = randomInt(2 ** 31);
  const bundle = String((await readAsset(`${ASSET_PATH}page-recorder.js`))?.body);
  const inject = async (source: string): Promise<string> =>
    (await cdp.send('Page.addScriptToEvaluateOnNewDocument', { source })).identifier;
  let pageNumber = 0;
  const injectStart = (): Promise<string> => inject(`window.${RECORDER_START}?.(${seed}, ${pageNumber++})`);

  await Promise.all([
    cdp.send('Page.enable'),
    cdp.send('Runtime.enable'),
    cdp.send('Runtime.addBinding', { name: RECORDER_BINDING }),
    inject(`if (window === top && location.protocol.startsWith('http')) {\n${bundle}\n}`),
  ]);
  let start = injectStart();
  await start;
  return async () => {
    const previous = start;
    start = injectStart();
    const [identifier] = await Promise.all([previous, start]);
    await cdp.send('Page.removeScriptToEvaluateOnNewDocument', { identifier });
  };
}

/** `read` gives the recording, or nothing if no page has loaded. */
async function watchTab(
  cdp: CdpSession,
  { url, warn }: VisitSettings,
): Promise<{ traffic: TrafficLayer; read(endedAt: number): Recording | undefined }> {
  const journal = new Journal(randomInt(2 ** 31).toString(36));
  const traffic = new TrafficLayer((id, entry) => journal.add({ type: 'entry', id, entry }));
  const network = createChromiumNetwork(cdp);
  const interception = new Interception(network, (error) =>
    warn(`A request could not be recorded: ${String(error)}`),
  );
  const [readyNextPage, { cookies }] = await Promise.all([
    injectRecorder(cdp),
    cdp.send('Network.getCookies', { urls: [url.href] }),
    network.trackRequests(true),
    interception.setLayer('replay', traffic),
  ]);
  let firstStart: RecorderMessage | undefined;

  cdp.on('Runtime.bindingCalled', ({ name, payload }) => {
    if (name !== RECORDER_BINDING) return;
    const message = JSON.parse(payload) as RecorderMessage;
    if (message.type !== 'conditions') return journal.add(message);
    readyNextPage().catch(ignore);
    traffic.pageOrigin = new URL(message.conditions.url).origin;
    // The page cannot see those that are HttpOnly.
    for (const cookie of cookies) message.conditions.cookies[cookie.name] ??= cookie.value;
    firstStart ??= message;
    // A visit may begin with a detour to a sign-in service.
    if (traffic.pageOrigin === url.origin) journal.add(message);
  });
  return {
    traffic,
    read(endedAt) {
      if (firstStart) journal.add(firstStart);
      return journal.read(new Secrets(), endedAt);
    },
  };
}

/** Opens the page and records until it is closed. What it gives is redacted. */
export async function recordVisit(settings: VisitSettings): Promise<Recording> {
  const { url, signal } = settings;
  const tab = await openRecordingTab(settings);
  try {
    const { traffic, read } = await watchTab(tab.cdp, settings);
    const stopped = new Promise<void>((resolve) =>
      signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
    );
    const ended = Promise.race([tab.closed, stopped]);
    const opening = await Promise.race([
      tab.cdp.send('Page.navigate', { url: url.href }).catch(ignore),
      ended,
    ]);
    if (opening?.errorText)
      throw new UserError(`${url.href} could not be opened (${opening.errorText}). Is its server running?`);
    if (opening) settings.onStart();
    await ended;
    const endedAt = Date.now();
    // The page answers this after all that it has said before.
    const lastWords = tab.cdp
      .send('Runtime.evaluate', { expression: '' })
      .then(() => traffic.untilAnswered());
    await withDeadline(Promise.race([lastWords, tab.closed]), LAST_WORDS_TIME).catch(ignore);
    const recording = read(endedAt);
    if (!recording)
      throw new UserError('The recording ended before a page had loaded, so nothing was written.');
    return recording;
  } finally {
    await withDeadline(tab.close(), LAST_WORDS_TIME).catch(ignore);
  }
}
