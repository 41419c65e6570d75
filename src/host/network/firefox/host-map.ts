import picomatch from 'picomatch';
import type { ServerKey } from '../../server/token.ts';

/** The `hosts` setting. Firefox has no such rules, so the host makes the requests that they apply to. */
export type HostMap = Record<string, string>;

/** What the host needs to make a request in the browser's place. */
export interface Destinations {
  hosts: HostMap;
  key: ServerKey | undefined;
}

export function isRemapped(hosts: HostMap, url: string): boolean {
  return Object.keys(hosts).some((pattern) => picomatch.isMatch(new URL(url).hostname, pattern));
}
