import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Browser, BrowserPage } from '../../src/host/browser/browser.ts';
import type { PausedRequest } from '../../src/host/network/browser-network.ts';
import { BROWSERS } from './browsers.ts';

const PATIENCE = { timeout: 20_000, interval: 10 };

let markup = '';
let reports: string[] = [];
const server = createServer(async (request, response) => {
  if (request.url === '/report') response.end(void reports.push(await text(request)));
  else if (request.url === '/echo') response.end(`${request.method} ${await text(request)}`);
  else response.setHeader('content-type', 'text/html').end(markup);
});
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => void server.close());

/** Opens a page whose scripts can call `report(value)`, and waits until they have run. */
async function show(page: BrowserPage, body: string): Promise<void> {
  reports = [];
  markup = `<!doctype html><script>report = (body) => fetch('/report', { method: 'POST', body })</script>
    <body style="margin: 0" onload="report('loaded')">${body}`;
  await page.navigate(`${origin}/`);
  await expectReport('loaded');
}

async function expectReport(value: string): Promise<void> {
  await expect.poll(() => reports, PATIENCE).toContain(value);
}

for (const { family, installed, launch } of BROWSERS) {
  describe.skipIf(!installed)(`the browser interface on ${family}`, () => {
    let browser: Browser;
    let page: BrowserPage;

    beforeAll(async () => {
      const hosts = { '*.orchard.test': '127.0.0.1' };
      browser = await launch(installed!, {
        headed: false,
        userAgent: 'Contract/1.0',
        webSecurity: true,
        hosts,
      });
      page = await browser.newPage();
    });
    beforeEach(() => page.network.intercept([], () => {}));
    afterAll(() => browser?.close());

    test('describes itself and uses the given user agent', async () => {
      expect(browser.info).toMatchObject({ family, isHeadless: true });
      expect(browser.info.majorVersion).toBeGreaterThan(100);
      await show(page, '<script>report(navigator.userAgent)</script>');
      await expectReport('Contract/1.0');
    });

    test('finds a host by the hosts setting', async () => {
      markup = "<script>fetch('/report', { method: 'POST', body: location.hostname })</script>";
      await page.navigate(origin.replace('127.0.0.1', 'fig.orchard.test'));
      await expectReport('fig.orchard.test');
    });

    test('accepts dialogs', async () => {
      await show(page, "<script>alert('Hello'); report(confirm('Sure?'))</script>");
      await expectReport('true');
    });

    test('takes screenshots of the size that was set, or of a part', async () => {
      await show(page, '<div style="margin-left: 20px; width: 10px; height: 10px; background: #f00"></div>');
      await page.resize(321, 234);
      expect(PNG.sync.read(await page.screenshot())).toMatchObject({ width: 321, height: 234 });
      const part = PNG.sync.read(await page.screenshot({ x: 25, y: 5, width: 1, height: 1 }));
      expect([...part.data]).toEqual([255, 0, 0, 255]);
    });

    test('presses real keys', async () => {
      await show(page, '<input id="a"><input oninput="report(this.value)"><script>a.focus()</script>');
      await page.pressKey({ key: 'Tab', code: 'Tab', keyCode: 9 });
      await page.pressKey({ key: 'x', code: 'KeyX', keyCode: 88, text: 'x' });
      await expectReport('x');
    });

    test('moves the real pointer onto the page and off it', async () => {
      await show(
        page,
        `<div style="height: 100vh" onmouseenter="report('in')" onmouseleave="report('out')"></div>`,
      );
      await page.movePointer(10, 10);
      await expectReport('in');
      await page.movePointer(-1, -1);
      await expectReport('out');
    });

    test('saves downloads', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'leyland-downloads-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const onFinished = vi.fn();
      await page.allowDownloads(folder, onFinished);
      await show(
        page,
        '<a id="a" href="data:text/plain,fig" download="fruit.txt"></a><script>a.click()</script>',
      );
      await expect.poll(() => onFinished.mock.calls, PATIENCE).toHaveLength(1);
      expect(readFileSync(join(folder, 'fruit.txt'), 'utf8')).toBe('fig');
    });

    test('sets, lists and deletes cookies', async () => {
      const cookie = {
        name: 'fruit',
        value: 'fig',
        domain: '127.0.0.1',
        path: '/',
        secure: false,
        httpOnly: false,
      };
      await page.network.setCookies([cookie]);
      await show(page, '<script>report(document.cookie)</script>');
      await expectReport('fruit=fig');
      expect(await page.network.getCookies()).toMatchObject([cookie]);
      await page.network.deleteCookies([cookie]);
      expect(await page.network.getCookies()).toEqual([]);
    });

    test('clears cookies and storage', async () => {
      await show(page, "<script>document.cookie = 'a=1'; localStorage.a = 1</script>");
      await page.clearData([origin]);
      await show(page, '<script>report(JSON.stringify([document.cookie, localStorage.length]))</script>');
      await expectReport('["",0]');
    });

    test('answers a request itself', async () => {
      await page.network.intercept([{ urlPart: '/stub' }], (paused) => {
        void paused.answer({ status: 200, headers: { 'set-cookie': ['b=2'] }, body: Buffer.from('stubbed') });
      });
      await show(
        page,
        "<script>fetch('/stub').then((r) => r.text()).then((text) => report(text + document.cookie))</script>",
      );
      await expectReport('stubbedb=2');
    });

    test('changes a request and its response', async () => {
      async function change(paused: PausedRequest): Promise<void> {
        paused.request.body = Buffer.from(`${paused.request.body} out`);
        const response = await paused.send();
        await paused.answer({ ...response, body: Buffer.from(`${await paused.readBody()} back`) });
      }
      await page.network.intercept([{ urlPart: '/echo' }], change);
      await show(
        page,
        "<script>fetch('/echo', { method: 'PUT', body: 'fig' }).then((r) => r.text()).then(report)</script>",
      );
      await expectReport('PUT fig out back');
    });

    test('fails a request', async () => {
      await page.network.intercept(
        [{ urlPart: '/echo' }],
        (paused) => void paused.answer({ error: 'Refused' }),
      );
      await show(page, "<script>fetch('/echo').catch((error) => report(error.name))</script>");
      await expectReport('TypeError');
    });

    test('keeps two pages apart, both focused, and closes one that is stuck', async () => {
      await show(page, "<script>document.cookie = 'mine=1'</script>");
      const other = await browser.newPage();
      expect(await other.network.getCookies()).toEqual([]);
      await show(
        other,
        '<script>report(document.hasFocus()).then(() => setTimeout(() => { for (;;); }, 200))</script>',
      );
      await expectReport('true');
      await show(page, '<script>report(document.hasFocus())</script>');
      await expectReport('true');
      await other.close();
    });

    test('reports that a page is lost when the browser ends', async () => {
      await browser.close();
      expect((await page.lost).message).toBe('The browser exited unexpectedly.');
      expect(browser.isConnected).toBe(false);
    });
  });
}
