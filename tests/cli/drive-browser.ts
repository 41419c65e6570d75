import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from '../../src/host/browser/find-browser.ts';

/** Starts the browser that Leyland itself would choose, for a test to drive as a person would. */
export async function launchBrowser(args: string[] = []): Promise<Browser> {
  const { path, env } = await findBrowser({ headed: false, cwd: process.cwd(), warn: () => {} });
  return chromium.launch({
    executablePath: path,
    args,
    env: { ...process.env, ...env } as Record<string, string>,
  });
}

/** A page in a browser that closes when the test ends. */
export async function openPage(options?: BrowserContextOptions): Promise<Page> {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  return browser.newPage(options);
}
