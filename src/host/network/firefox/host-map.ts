import picomatch from 'picomatch';

/** The `hosts` setting. Firefox has no such rules, so the host makes the requests that they apply to. */
export type HostMap = Record<string, string>;

export function isRemapped(hosts: HostMap, url: string): boolean {
  return Object.keys(hosts).some((pattern) => picomatch.isMatch(new URL(url).hostname, pattern));
}
