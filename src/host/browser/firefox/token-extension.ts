// An extension that makes the run's server its own proxy, with the token as the password. WebDriver BiDi cannot add
// a header for service workers, and an extension that adds one releases the requests that BiDi holds.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { originsOf, type ServerKey, TOKEN_USER } from '../../server/token.ts';

/** Without these, Firefox uses no proxy for loopback. */
export const TOKEN_PREFERENCES = {
  'network.proxy.allow_hijacking_localhost': true,
  'network.proxy.testing_localhost_is_secure_when_hijacked': true,
};

const MANIFEST = {
  manifest_version: 2,
  name: 'Leyland',
  version: '1',
  permissions: ['proxy', 'webRequest', 'webRequestBlocking', '<all_urls>'],
  background: { scripts: ['background.js'] },
};

/** The rest of loopback stays direct (`null`), and other hosts keep the system's proxy (`undefined`). */
function backgroundScript(key: ServerKey): string {
  return String.raw`const isOwn = (url) => ${JSON.stringify(originsOf(key))}.includes(new URL(url).origin);
const isLoopback = (url) => /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
const proxy = ${JSON.stringify({ type: 'http', host: '127.0.0.1', port: key.port })};
const authCredentials = ${JSON.stringify({ username: TOKEN_USER, password: key.token })};
const filter = { urls: ['<all_urls>'] };
browser.proxy.onRequest.addListener(({ url }) => (isOwn(url) ? proxy : isLoopback(url) ? null : undefined), filter);
browser.webRequest.onAuthRequired.addListener(
  ({ url, isProxy }) => (isProxy && isOwn(url) ? { authCredentials } : {}),
  filter,
  ['blocking'],
);`;
}

/** Gives the extension's folder. */
export function writeTokenExtension(profileFolder: string, key: ServerKey): string {
  const folder = join(profileFolder, 'leyland-token');
  mkdirSync(folder);
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(MANIFEST));
  writeFileSync(join(folder, 'background.js'), backgroundScript(key));
  return folder;
}
