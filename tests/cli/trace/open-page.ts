import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { build } from 'rolldown';
import { findBrowser } from '../../../src/host/browser/find-browser.ts';
import { REPOSITORY, writeFiles } from '../run-leyland.ts';

/** With scroll bars, which the app had too. */
export async function launchWithScrollBars(): Promise<Browser> {
  const { path, env } = await findBrowser({ headed: false, cwd: process.cwd(), warn: () => {} });
  return chromium.launch({
    executablePath: path,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    env: { ...process.env, ...env } as Record<string, string>,
  });
}

/** Bundles a script of this folder into a page in `folder`, and opens that from disk. */
export async function openFromDisk(browser: Browser, script: string, folder: string): Promise<Page> {
  await build({
    input: join(import.meta.dirname, script),
    platform: 'browser',
    moduleTypes: { '.css': 'empty' },
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' }, jsx: { runtime: 'automatic' } },
    output: { file: join(folder, 'page.js'), format: 'iife' },
  });
  writeFiles(folder, {
    'page.html': `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="${pathToFileURL(join(REPOSITORY, 'src/ui/replay/replay.css'))}">
      <body style="margin: 0"><main style="height: 100vh"></main><script src="page.js"></script>`,
  });
  const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  return page;
}
