import type { Browser } from '../host/browser/browser.ts';
import type { CdpSession } from '../host/browser/chromium/cdp-session.ts';
import { findBrowser } from '../host/browser/find-browser.ts';
import { UserError } from '../host/errors/user-error.ts';

export interface BrowserChoice {
  cwd: string;
  browser?: string;
  browserEndpoint?: string;
  warn(message: string): void;
}

export interface RecordingTab {
  cdp: CdpSession;
  /** Resolves when the page or its browser has closed or crashed. */
  closed: Promise<void>;
  close(): Promise<void>;
}

const WINDOW = { width: 1280, height: 860 };

async function startBrowser({ browser, browserEndpoint, cwd, warn }: BrowserChoice): Promise<Browser> {
  if (browserEndpoint)
    return (await import('../host/browser/chromium/connect.ts')).connectToChromium(browserEndpoint);
  const installed = await findBrowser({
    wanted: browser ?? (process.env.LEYLAND_BROWSER || undefined),
    headed: true,
    cwd,
    warn,
  });
  if (installed.family !== 'chromium') {
    throw new UserError(
      '`leyland record` needs Chrome, Chromium or Edge. In other browsers, use `leyland/recorder`.',
    );
  }
  const { launchChromium } = await import('../host/browser/chromium/launch.ts');
  return launchChromium(installed, { headed: true, userAgent: null, webSecurity: true }).catch(
    (error: Error) => {
      const advice =
        'There is no display. Pass --browser-endpoint to record in a browser that runs elsewhere.';
      throw new UserError(error.message.replace(/There is no display.*/, advice));
    },
  );
}

/**
 * Opens a tab in the browser's default context, where whoever drives a running browser finds it, and where their
 * storage and cookies are. Unlike a test's tab, it leaves dialogs to the visitor.
 */
export async function openRecordingTab(choice: BrowserChoice): Promise<RecordingTab> {
  const browser = await startBrowser(choice);
  const connection = browser.connection!;
  const root = connection.session();
  const window = choice.browserEndpoint ? {} : { newWindow: true, ...WINDOW };
  const { targetId } = await root.send('Target.createTarget', { url: 'about:blank', ...window });
  const { sessionId } = await root.send('Target.attachToTarget', { targetId, flatten: true });
  const cdp = connection.session(sessionId);
  const closed = new Promise<void>((resolve) => {
    connection.onClose(resolve);
    cdp.on('Inspector.targetCrashed', () => resolve());
    root.on('Target.detachedFromTarget', (event) => event.sessionId === sessionId && resolve());
  });
  return {
    cdp,
    closed,
    async close() {
      await root.send('Target.closeTarget', { targetId }).catch(() => {});
      await browser.close();
    },
  };
}
