import { getPublicSuffix } from 'tough-cookie';

/** `example.co.uk` for `shop.example.co.uk`; an address or `localhost` is its own. */
export function domainOf({ hostname }: URL): string {
  return getPublicSuffix(hostname, { allowSpecialUseDomain: true, ignoreError: true }) ?? hostname;
}

export function isSameSite(a: URL, b: URL): boolean {
  return a.protocol === b.protocol && domainOf(a) === domainOf(b);
}
