import type { Point } from '../../protocol/runner-rpc.ts';
import type { BrowserPage, Clip } from '../browser/browser.ts';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';
import type { AttachedPage } from '../browser/chromium/page.ts';
import { UserError } from '../errors/user-error.ts';
import type { RunnerLink } from './runner-link.ts';
import type { RunnerTab } from './runner-tab.ts';

const OFF_THE_PAGE: Point = { x: -1, y: -1 };

async function ensureUnzoomed(cdp: CdpSession): Promise<void> {
  const { zoom = 1 } = (await cdp.send('Page.getLayoutMetrics')).cssVisualViewport;
  if (Math.abs(zoom - 1) < 0.01) return;
  throw new UserError(
    `The page is zoomed to ${Math.round(zoom * 100)}%, which would change the screenshot. Set the browser's zoom back to 100%.`,
  );
}

/** The runner's tab as a worker wants it: a page whose screenshots are those of a headless run. */
export function asWorkerPage(page: AttachedPage, tab: RunnerTab, link: RunnerLink): BrowserPage {
  let pointer: Point | undefined;
  let specEmulatesDevice = false;
  const moveTo = ({ x, y }: Point = OFF_THE_PAGE): Promise<void> => page.movePointer(x, y);
  const notePointer = ({ x, y }: Point): void => void (pointer = x < 0 ? undefined : { x, y });

  const send = (method: string, params?: unknown): Promise<unknown> => {
    if (method === 'Input.dispatchMouseEvent') notePointer(params as Point);
    if (method.endsWith('DeviceMetricsOverride')) specEmulatesDevice = method.includes('.set');
    return Reflect.apply(page.cdp.send, page.cdp, [method, params]) as Promise<unknown>;
  };

  async function screenshot(clip?: Clip): Promise<Buffer> {
    const runner = link.page;
    if (!runner) throw new Error("The runner's page has gone.");
    await ensureUnzoomed(page.cdp);
    const exposure = await runner.beginCapture(pointer ?? null);
    const size = specEmulatesDevice ? undefined : exposure.window;
    try {
      if (size)
        await page.cdp.send('Emulation.setDeviceMetricsOverride', {
          ...size,
          deviceScaleFactor: 1,
          mobile: false,
        });
      // Also when the test has no pointer: the person's own may now lie over the app.
      await moveTo(exposure.pointer);
      return await page.screenshot(clip);
    } finally {
      if (size) await page.cdp.send('Emulation.clearDeviceMetricsOverride');
      await runner.restoreApp();
      await moveTo(pointer);
      await runner.endCapture();
    }
  }

  return {
    ...page,
    cdp: { ...page.cdp, send: send as CdpSession['send'] },
    screenshot,
    navigate(url) {
      tab.expect(url);
      return page.navigate(link.invite(url));
    },
    // The app is scaled to fit the window, which is the person's to size.
    resize: async () => {},
    movePointer(x, y) {
      notePointer({ x, y });
      return page.movePointer(x, y);
    },
  };
}
