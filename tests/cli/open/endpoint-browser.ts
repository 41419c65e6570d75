import { type BrowserContext, chromium } from 'playwright-core';
import { launchBrowser } from '../drive-browser.ts';
import { freePort } from '../free-port.ts';

export interface EndpointBrowser {
  /** For `--browser-endpoint`. */
  endpoint: string;
  /** Has the pages that Leyland opens, too. */
  context: BrowserContext;
  close(): Promise<void>;
}

export async function startEndpointBrowser(): Promise<EndpointBrowser> {
  const port = await freePort();
  const browser = await launchBrowser([`--remote-debugging-port=${port}`]);
  const endpoint = `http://127.0.0.1:${port}`;
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  return { endpoint, context: context!, close: () => browser.close() };
}
