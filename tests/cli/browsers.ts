import { launchChromium } from '../../src/host/browser/chromium/launch.ts';
import { findBrowser } from '../../src/host/browser/find-browser.ts';
import { launchFirefox } from '../../src/host/browser/firefox/launch-firefox.ts';

const find = (wanted?: string) => findBrowser({ wanted, headed: false, cwd: '.', warn: () => {} });

/** Firefox may not be installed. */
export const BROWSERS = [
  { family: 'chromium', installed: await find(), launch: launchChromium },
  { family: 'firefox', installed: await find('firefox').catch(() => undefined), launch: launchFirefox },
];
