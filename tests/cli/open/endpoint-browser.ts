import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { type BrowserContext, chromium } from 'playwright-core';
import { launchBrowser } from '../drive-browser.ts';

export interface EndpointBrowser {
  /** For `--browser-endpoint`. */
  endpoint: string;
  /** Has the pages that Leyland opens, too. */
  context: BrowserContext;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startEndpointBrowser(): Promise<EndpointBrowser> {
  const port = await freePort();
  const browser = await launchBrowser([`--remote-debugging-port=${port}`]);
  const endpoint = `http://127.0.0.1:${port}`;
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  return { endpoint, context: context!, close: () => browser.close() };
}
