import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserPage } from '../browser/browser.ts';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';

export type OnFrame = (image: Buffer, extension: 'jpg' | 'png') => void;

const SCREENSHOT_INTERVAL = 200;

/** A page that is lost refuses every command, and its video simply ends. */
const ignore = (): void => {};

async function followScreencast(cdp: CdpSession, onFrame: OnFrame, signal: AbortSignal): Promise<void> {
  const stopListening = cdp.on('Page.screencastFrame', ({ data, sessionId }) => {
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(ignore);
    onFrame(Buffer.from(data, 'base64'), 'jpg');
  });
  signal.addEventListener('abort', () => {
    stopListening();
    cdp.send('Page.stopScreencast').catch(ignore);
  });
  await cdp.send('Page.startScreencast', { format: 'jpeg', quality: 80 });
}

async function takeScreenshots(page: BrowserPage, onFrame: OnFrame, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const image = await page.screenshot().catch(ignore);
    if (image && !signal.aborted) onFrame(image, 'png');
    await sleep(SCREENSHOT_INTERVAL, undefined, { signal }).catch(ignore);
  }
}

/** Passes on what the page shows until `signal` aborts. Chromium sends each new frame; Firefox is asked. */
export async function filmPage(page: BrowserPage, onFrame: OnFrame, signal: AbortSignal): Promise<void> {
  if (page.cdp) await followScreencast(page.cdp, onFrame, signal).catch(ignore);
  else void takeScreenshots(page, onFrame, signal);
}
