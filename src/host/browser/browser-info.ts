import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import type { BrowserInfo } from '../../protocol/browser.ts';
import type { InstalledBrowser } from './browser.ts';

/** @param versionText Any text that holds the version, such as `HeadlessChrome/140.0.7339.80`. */
export function browserInfo(browser: InstalledBrowser, versionText: string, headed: boolean): BrowserInfo {
  const { name, family, channel, displayName, path } = browser;
  const version = /\d+(\.\d+)+/.exec(versionText)?.[0] ?? '0.0';
  const majorVersion = parseInt(version, 10);
  return {
    name,
    family,
    channel,
    displayName,
    path,
    version,
    majorVersion,
    isHeaded: headed,
    isHeadless: !headed,
  };
}

/** Describes a browser that has not started yet. */
export async function infoBeforeLaunch(browser: InstalledBrowser, headed: boolean): Promise<BrowserInfo> {
  // On Windows `--version` opens a window, but a folder next to the executable is named after the version.
  const versionText =
    process.platform === 'win32'
      ? readdir(dirname(browser.path)).then((names) => names.join(' '))
      : promisify(execFile)(browser.path, ['--version'], {
          env: { ...process.env, ...browser.env },
          timeout: 30_000,
        }).then(({ stdout }) => stdout);
  return browserInfo(browser, await versionText.catch(() => ''), headed);
}
