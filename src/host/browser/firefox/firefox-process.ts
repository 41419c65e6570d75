import { messageOf, UserError } from '../../errors/user-error.ts';
import { createTemporaryFolder } from '../../files/temporary-folder.ts';
import { withDeadline } from '../../run/deadline.ts';
import type { ServerKey } from '../../server/token.ts';
import { startBrowserProcess, type BrowserProcess } from '../browser-process.ts';
import type { InstalledBrowser, LaunchOptions } from '../browser.ts';
import { socketTransport } from '../chromium/transport.ts';
import { BidiConnection } from './bidi-connection.ts';
import { writePreferences } from './preferences.ts';
import { TOKEN_PREFERENCES, writeTokenExtension } from './token-extension.ts';

export interface FirefoxProcess {
  bidi: BidiConnection;
  endpoint: string;
  version: string;
  kill(): Promise<void>;
}

/** Firefox sets up a new profile slowly on a busy machine. */
const LAUNCH_TIMEOUT = 180_000;

/** With `about:blank`, the address bar would take focus in place of the page. */
const START_PAGE = 'data:text/html,';

/** With these, a crashed tab ends the whole browser, which is how the crash is noticed. */
const CRASH_SETTINGS = {
  MOZ_CRASHREPORTER: '1',
  MOZ_CRASHREPORTER_NO_REPORT: '1',
  MOZ_CRASHREPORTER_SHUTDOWN: '1',
};

function announcedEndpoint({ child, exited, output }: BrowserProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    child.stderr?.on('data', () => {
      const endpoint = /WebDriver BiDi listening on (ws:\/\/\S+)\s/.exec(`${output()}\n`)?.[1];
      if (endpoint) resolve(endpoint);
    });
    void exited.then(() => reject(new Error('It exited.')));
  });
}

async function startSession(running: BrowserProcess, extensions: string[]): Promise<FirefoxProcess> {
  const endpoint = `${await announcedEndpoint(running)}/session`;
  const bidi = new BidiConnection(await socketTransport(endpoint));
  void running.exited.then(() => bidi.close());
  // Firefox allows one session, so from here on no other program can control it.
  const { capabilities } = await bidi.send('session.new', {
    capabilities: {
      alwaysMatch: { acceptInsecureCerts: true, unhandledPromptBehavior: { default: 'accept' } },
    },
  });
  for (const path of extensions) {
    const type = /\.(xpi|zip)$/i.test(path) ? 'archivePath' : 'path';
    await bidi.send('webExtension.install', { extensionData: { type, path } });
  }
  return { bidi, endpoint, version: capabilities.browserVersion, kill: running.kill };
}

/** Starts Firefox with a new profile, and opens a WebDriver BiDi session on it. */
export async function startFirefox(
  installed: InstalledBrowser,
  options: LaunchOptions,
  key: ServerKey | undefined,
): Promise<FirefoxProcess> {
  const profile = createTemporaryFolder('profile');
  writePreferences(profile.folder, { ...options.preferences, ...(key && TOKEN_PREFERENCES) });
  const extensions = [...options.extensions, ...(key ? [writeTokenExtension(profile.folder, key)] : [])];
  const args = [...options.args, '--profile', profile.folder, '--remote-debugging-port', '0', START_PAGE];
  const env = { ...CRASH_SETTINGS, ...installed.env, ...options.env };
  const running = startBrowserProcess(installed.path, args, env, profile);

  try {
    return await withDeadline(startSession(running, extensions), LAUNCH_TIMEOUT, 'It did not answer.');
  } catch (error) {
    await running.kill();
    const advice = /DISPLAY|open display/.test(running.output())
      ? 'There is no display: leave out --headed, or use xvfb-run.'
      : 'Choose another browser with --browser.';
    throw new UserError(
      `${installed.displayName} (${installed.path}) did not start. ${advice}\n\n${messageOf(error)}\n${running.output()}`.trim(),
    );
  }
}
