import { createChromiumNetwork } from '../../network/chromium/network.ts';
import type { BrowserPage } from '../browser.ts';
import type { CdpConnection } from './cdp-connection.ts';
import type { CdpSession } from './cdp-session.ts';

/** A headless screen's pointer rests at 0,0, and would hover over the corner of a window that lay there. */
const WINDOW = { left: 1, top: 1, width: 1280, height: 720 };

/** Opens a tab in a browser context of its own. */
export async function openPage(connection: CdpConnection): Promise<BrowserPage> {
  const browser = connection.session();
  const { browserContextId } = await browser.send('Target.createBrowserContext', { disposeOnDetach: true });
  const { targetId } = await browser.send('Target.createTarget', {
    url: 'about:blank',
    browserContextId,
    ...WINDOW,
  });
  const page = await attachPage(connection, targetId, browserContextId);
  return {
    ...page,
    async close() {
      page.stopListening();
      if (connection.isOpen) await browser.send('Target.disposeBrowserContext', { browserContextId });
    },
  };
}

export interface AttachedPage extends BrowserPage {
  readonly cdp: CdpSession;
  stopListening(): void;
}

/** Controls a tab that is already open. Closing undoes every setting made through it, and leaves the tab open. */
export async function attachPage(
  connection: CdpConnection,
  targetId: string,
  browserContextId?: string,
): Promise<AttachedPage> {
  const browser = connection.session();
  const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: true });
  const cdp = connection.session(sessionId, browserContextId);

  const subscriptions: (() => void)[] = [];
  const lost = new Promise<Error>((resolve) => {
    subscriptions.push(
      connection.onClose(() => resolve(new Error('The browser exited unexpectedly.'))),
      cdp.on('Inspector.detached', () => resolve(new Error('The browser tab was closed.'))),
      cdp.on('Inspector.targetCrashed', () => {
        resolve(new Error('The browser tab crashed, most likely because it ran out of memory.'));
        connection.abandon(sessionId, 'the page has crashed');
      }),
    );
  });
  const stopListening = (): void => subscriptions.forEach((unsubscribe) => unsubscribe());
  subscriptions.push(
    cdp.on('Page.javascriptDialogOpening', ({ defaultPrompt }) => {
      // It fails only if the dialog's frame has gone meanwhile.
      cdp.send('Page.handleJavaScriptDialog', { accept: true, promptText: defaultPrompt }).catch(() => {});
    }),
  );
  await Promise.all([
    cdp.send('Page.enable'),
    cdp.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
  ]);

  return {
    cdp,
    network: createChromiumNetwork(cdp),
    lost,
    stopListening,
    async navigate(url) {
      const { errorText } = await cdp.send('Page.navigate', { url });
      if (errorText) throw new Error(`The browser could not open ${new URL(url).origin}: ${errorText}`);
    },
    async resize(width, height) {
      await cdp.send('Emulation.setDeviceMetricsOverride', {
        width,
        height,
        deviceScaleFactor: 0,
        mobile: false,
      });
    },
    async movePointer(x, y) {
      await cdp.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y });
    },
    async pressKey({ key, code, keyCode, text }) {
      const event = { key, code, windowsVirtualKeyCode: keyCode };
      const type = text ? 'keyDown' : 'rawKeyDown';
      await cdp.send('Input.dispatchKeyEvent', { ...event, type, text, unmodifiedText: text });
      await cdp.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    },
    async allowDownloads(downloadPath, onFinished) {
      subscriptions.push(
        cdp.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && onFinished()),
      );
      const behavior = { behavior: 'allow', downloadPath, browserContextId, eventsEnabled: true } as const;
      await cdp.send('Browser.setDownloadBehavior', behavior);
    },
    async screenshot(clip) {
      const { data } = await cdp.send('Page.captureScreenshot', {
        format: 'png',
        optimizeForSpeed: true,
        clip: clip && { ...clip, scale: 1 },
      });
      return Buffer.from(data, 'base64');
    },
    async clearData(origins) {
      await Promise.all([
        browser.send('Storage.clearCookies', { browserContextId }),
        ...origins.map((origin) => cdp.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
      ]);
    },
    async close() {
      stopListening();
      if (connection.isOpen) await browser.send('Target.detachFromTarget', { sessionId });
    },
  };
}
