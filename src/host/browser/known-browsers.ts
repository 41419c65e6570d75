import type { InstalledBrowser } from './browser.ts';

export interface KnownBrowser extends Omit<InstalledBrowser, 'path' | 'env'> {
  /** Looked for on the PATH. */
  commands: string[];
  /** The name of the application and of its executable. */
  mac?: [string, string?];
  /** Under Program Files or the user's local application data. */
  windows?: string;
}

const chromium = {
  name: 'chromium',
  family: 'chromium',
  channel: 'stable',
  displayName: 'Chromium',
} as const;
const chrome = { ...chromium, name: 'chrome', displayName: 'Chrome' };
const edge = { ...chromium, name: 'edge', displayName: 'Edge' };
const firefox = { name: 'firefox', family: 'firefox', channel: 'stable', displayName: 'Firefox' } as const;

export const GENERIC_BROWSERS = { chromium, chrome, edge, firefox };

/** In order of preference. */
export const KNOWN_BROWSERS: KnownBrowser[] = [
  { ...chrome, isHeadlessShell: true, commands: ['chrome-headless-shell'] },
  { ...chromium, isHeadlessShell: true, commands: ['chromium-headless-shell', 'headless_shell'] },
  {
    ...chrome,
    commands: ['google-chrome', 'google-chrome-stable', 'chrome'],
    mac: ['Google Chrome'],
    windows: 'Google/Chrome/Application/chrome.exe',
  },
  {
    ...chromium,
    commands: ['chromium', 'chromium-browser'],
    mac: ['Chromium'],
    windows: 'Chromium/Application/chrome.exe',
  },
  {
    ...edge,
    commands: ['microsoft-edge', 'microsoft-edge-stable'],
    mac: ['Microsoft Edge'],
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
  {
    ...chrome,
    name: 'chrome-for-testing',
    displayName: 'Chrome for Testing',
    commands: ['chrome'],
    mac: ['Google Chrome for Testing'],
    windows: 'Google/Chrome for Testing/chrome.exe',
  },
  {
    ...chrome,
    channel: 'beta',
    commands: ['google-chrome-beta'],
    mac: ['Google Chrome Beta'],
    windows: 'Google/Chrome Beta/Application/chrome.exe',
  },
  {
    ...chrome,
    channel: 'canary',
    commands: ['google-chrome-canary'],
    mac: ['Google Chrome Canary'],
    windows: 'Google/Chrome SxS/Application/chrome.exe',
  },
  {
    ...edge,
    channel: 'beta',
    commands: ['microsoft-edge-beta'],
    mac: ['Microsoft Edge Beta'],
    windows: 'Microsoft/Edge Beta/Application/msedge.exe',
  },
  {
    ...edge,
    channel: 'dev',
    commands: ['microsoft-edge-dev'],
    mac: ['Microsoft Edge Dev'],
    windows: 'Microsoft/Edge Dev/Application/msedge.exe',
  },
  {
    ...firefox,
    commands: ['firefox', 'firefox-esr'],
    mac: ['Firefox', 'firefox'],
    windows: 'Mozilla Firefox/firefox.exe',
  },
];
