import type { BrowserInfo } from '../../../protocol/browser.ts';
import { UserError } from '../../errors/user-error.ts';
import { browserInfo, infoBeforeLaunch } from '../browser-info.ts';
import type { Browser, InstalledBrowser, LaunchOptions, LaunchSettings } from '../browser.ts';
import { startFirefox } from './firefox-process.ts';
import { openPage } from './page.ts';
import { firefoxPreferences } from './preferences.ts';

/** The first long-term release whose WebDriver BiDi shows request bodies and controls downloads. */
const OLDEST_VERSION = 153;

async function launchOptions(installed: InstalledBrowser, settings: LaunchSettings): Promise<LaunchOptions> {
  const args = ['--no-remote', '--new-instance'];
  if (!settings.headed) args.push('--headless');
  if (process.platform === 'darwin') args.push('--foreground');
  if (process.platform === 'win32') args.push('--wait-for-browser');
  const options = { args, extensions: [], preferences: firefoxPreferences(settings), env: {} };
  return (await settings.customize?.(await infoBeforeLaunch(installed, settings.headed), options)) ?? options;
}

function ensureRecentEnough({ majorVersion, version, path }: BrowserInfo): void {
  if (majorVersion >= OLDEST_VERSION) return;
  throw new UserError(`Firefox ${version} (${path}) is too old. Install ${OLDEST_VERSION} or later.`);
}

/** Only one window of a Firefox can have focus, so each page gets a process of its own. */
export async function launchFirefox(installed: InstalledBrowser, settings: LaunchSettings): Promise<Browser> {
  const options = await launchOptions(installed, settings);
  const started = [startFirefox(installed, options, settings.key)];
  const first = await started[0]!;
  const info = browserInfo(installed, first.version, settings.headed);
  try {
    ensureRecentEnough(info);
    await settings.announce?.(info, { webSocketDebuggerUrl: first.endpoint });
  } catch (error) {
    await first.kill();
    throw error;
  }

  let pagesOpened = 0;
  let isConnected = true;
  return {
    info,
    get isConnected() {
      return isConnected;
    },
    newPage: async () =>
      openPage(await (started[pagesOpened++] ??= startFirefox(installed, options, settings.key)), settings),
    async close() {
      isConnected = false;
      await Promise.allSettled(started.map(async (firefox) => (await firefox).kill()));
    },
  };
}
