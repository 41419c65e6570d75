import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { ReportData } from '../../../src/protocol/report.ts';
import { REPOSITORY } from '../run-leyland.ts';

const DATA = /(?<=<script type="application\/json" id="leyland-data">).*?(?=<\/script>)/;

export const eventually = <Value>(read: () => Value | Promise<Value>) =>
  expect.poll(read, { timeout: 20_000 });

export const fileUrlOf = (reportFolder: string): string =>
  pathToFileURL(join(reportFolder, 'index.html')).href;

export const testLink = (page: Page, title: string): Locator =>
  page.getByRole('list', { name: 'Tests' }).getByRole('link', { name: title });

export const logEntry = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('list', { name: 'Command log' }).getByRole('button', { name });

export const replayed = (page: Page, selector: string): Locator =>
  page.frameLocator('iframe[title="The page at this step"]').locator(selector);

export const dataOf = (reportFolder: string): ReportData =>
  JSON.parse(DATA.exec(readFileSync(join(reportFolder, 'index.html'), 'utf8'))![0]);

/** A copy in another place, as a CI artifact is, that lasts until the test ends. */
export function copyOf(reportFolder: string, change?: (data: ReportData) => unknown): string {
  const copy = mkdtempSync(join(tmpdir(), 'leyland report #1 ü-'));
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }));
  cpSync(reportFolder, copy, { recursive: true });
  const page = join(copy, 'index.html');
  const json = change && JSON.stringify(change(dataOf(copy))).replaceAll('<', '\\u003c');
  if (json)
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(DATA, () => json),
    );
  return copy;
}

/** Runs `leyland report` until the test ends. Resolves with the address that it prints. */
export function serve(cwd: string, args: string[] = [], env?: NodeJS.ProcessEnv): Promise<string> {
  const command = spawn(process.execPath, [join(REPOSITORY, 'bin/leyland.js'), 'report', ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void command.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    command.stderr.on('data', (text) => (output += text));
    command.stdout.on('data', (text) => {
      const url = /http:\S+(?=\n)/.exec((output += text));
      if (url) resolve(url[0]);
    });
    command.on('close', () => reject(new Error(output)));
  });
}
