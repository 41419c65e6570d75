import picomatch from 'picomatch';
import { LARGEST_ASSET } from '../../protocol/trace.ts';
import type { ProjectConfig } from '../config/project.ts';
import { getHeader } from '../network/headers.ts';
import { transmit } from '../network/http/transport.ts';

const TIMEOUT = 5000;
const MOST_REDIRECTS = 5;

/** Gives a `data:` URL, or nothing. It sends no cookie, and asks no host that `blockHosts` names. */
export async function fetchAsset(
  address: string,
  config: ProjectConfig,
  userAgent: string,
): Promise<string | undefined> {
  const signal = AbortSignal.timeout(TIMEOUT);
  const blocked = [config.blockHosts ?? []].flat();
  // Font services choose their formats by the browser.
  const headers = { accept: 'text/css,image/*,*/*', 'user-agent': userAgent };
  let url = new URL(address);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (!/^https?:$/.test(url.protocol) || picomatch.isMatch(url.host, blocked)) return undefined;
    const request = {
      url,
      method: 'GET',
      headers,
      body: undefined,
      decompress: true,
      hosts: config.hosts ?? {},
      signal,
    };
    const response = await transmit(request);
    const location = getHeader(response.headers, 'location');
    if (response.status >= 300 && response.status < 400 && location) {
      url = new URL(location, url);
      continue;
    }
    if (response.status !== 200 || response.body.length > LARGEST_ASSET) return undefined;
    const [type] = (getHeader(response.headers, 'content-type') ?? 'application/octet-stream').split(';');
    return `data:${type};base64,${response.body.toString('base64')}`;
  }
  return undefined;
}
