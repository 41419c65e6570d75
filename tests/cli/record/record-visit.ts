import type { ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { launchBrowser } from '../drive-browser.ts';
import { type Run, runLeyland } from '../run-leyland.ts';
import { serve } from './shop.ts';

interface Visit {
  root: string;
  url: string;
  spec: string;
  /** Runs in a tab of the same browser before the recording starts. */
  prepare?(page: Page): Promise<unknown>;
  /** Must end the recording, by closing the page or by a signal to the command. */
  act(page: Page, command: ChildProcess): Promise<unknown>;
}

/** Runs `leyland record --browser-endpoint`, and drives the page that it opens as a visitor would. */
export async function recordVisit({ root, url, spec, prepare, act }: Visit): Promise<Run> {
  const spare = await serve(() => {});
  await spare.stop();
  const browser = await launchBrowser([`--remote-debugging-port=${new URL(spare.url).port}`]);
  try {
    const [context] = (await chromium.connectOverCDP(spare.url)).contexts();
    context!.setDefaultTimeout(30_000);
    await prepare?.(await context!.newPage());
    const opened = context!.waitForEvent('page');
    let command: ChildProcess;
    const run = runLeyland(root, ['record', url, '--spec', spec, '--browser-endpoint', spare.url], {
      onStart: (started) => (command = started),
    });
    const page = await Promise.race([opened, run.then(({ output }) => Promise.reject(new Error(output)))]);
    await page.waitForURL(/^http/);
    await act(page, command!);
    return await run;
  } finally {
    await browser.close();
  }
}

/** The content of every file in a project but its packages, by path. */
export function writtenFiles(root: string): Record<string, string> {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]));
}

/** The statements of a spec that act on the page. */
export function actionsOf(root: string, spec: string): string[] {
  const lines = readFileSync(join(root, spec), 'utf8').split('\n');
  return lines
    .map((line) => line.trim())
    .filter((line) => /^(cy\.(?!advance|replayHar)|\/\/ Left)/.test(line));
}
