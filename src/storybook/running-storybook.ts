import { unescape } from 'node:querystring';
import type { HttpHop } from '../protocol/network.ts';
import { messageOf, UserError } from '../host/errors/user-error.ts';
import { decodeText } from '../host/files/read-text.ts';
import { sendHttpRequest } from '../host/network/http/send-request.ts';
import { parseStoryIndex } from './story-index.ts';
import type { Storybook } from './storybook.ts';

/** A dev server answers only once it has indexed the stories. */
const INDEX_TIMEOUT = 60_000;

const NO_COOKIES = { getCookies: async () => [], setCookies: async () => {} };

/** The address bar of a Storybook holds a page and a selected story, which are both left off. */
function folderUrlOf(address: string): URL {
  if (!URL.canParse(address)) throw new UserError(`${address} is not a valid URL.`);
  const url = new URL(address);
  url.pathname = url.pathname.replace(/\/(index\.html|iframe\.html|index\.json)$/, '/').replace(/\/*$/, '/');
  url.search = url.hash = '';
  return url;
}

function withoutCredentials(url: URL): string {
  return url.origin + url.pathname;
}

function credentialsOf({ username, password }: URL): Storybook['auth'] {
  return username ? { username: unescape(username), password: unescape(password) } : undefined;
}

async function get(url: URL): Promise<HttpHop> {
  const request = {
    url: withoutCredentials(url),
    method: 'GET',
    headers: {},
    auth: credentialsOf(url),
    gzip: true,
    followRedirect: true,
    retryOnNetworkFailure: true,
    retryOnStatusCodeFailure: false,
    retryIntervals: [100, 400],
    timeout: INDEX_TIMEOUT,
  };
  try {
    return (await sendHttpRequest(request, { cookies: NO_COOKIES, hosts: {} })).at(-1)!;
  } catch (error) {
    throw new UserError(
      `No Storybook answers at ${withoutCredentials(new URL('.', url))}: ${messageOf(error)}. ` +
        'Start it first, or give the folder that `storybook build` wrote.',
    );
  }
}

export async function findRunningStorybook(address: string): Promise<Storybook> {
  const indexUrl = new URL('index.json', folderUrlOf(address));
  const { status, base64Body, url } = await get(indexUrl);
  const body = decodeText(Buffer.from(base64Body, 'base64'));
  const source = withoutCredentials(indexUrl);
  if (status >= 500) throw new UserError(`${source} answered ${status}:\n\n${body.slice(0, 2000)}`);
  if (status !== 200) {
    const advice = [401, 403].includes(status)
      ? 'For basic authentication, write the URL as https://name:password@host.'
      : 'Give the URL at which Storybook 7 or later shows its sidebar.';
    throw new UserError(`There is no Storybook to test: ${source} answered ${status}. ${advice}`);
  }
  const stories = parseStoryIndex(body, source);
  // The index may have been redirected, as to https.
  const preview = new URL('iframe.html', new URL(url).pathname.endsWith('/index.json') ? url : indexUrl);
  const auth = preview.hostname === indexUrl.hostname ? credentialsOf(indexUrl) : undefined;
  return { previewUrl: withoutCredentials(preview), auth, stories, close: async () => {} };
}
