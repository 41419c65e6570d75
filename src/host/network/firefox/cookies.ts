import type { Network, Storage } from 'webdriver-bidi-protocol';
import type { Cookie } from '../../../protocol/network.ts';
import { fromBytesValue } from './values.ts';

const SAME_SITE_FROM_BIDI = {
  none: 'no_restriction',
  lax: 'lax',
  strict: 'strict',
  default: undefined,
} as const;

export function fromBidiCookie(cookie: Network.Cookie): Cookie {
  const { name, value, domain, path, secure, httpOnly, expiry, sameSite } = cookie;
  const text = fromBytesValue(value).toString();
  return {
    name,
    value: text,
    domain,
    path,
    secure,
    httpOnly,
    expiry,
    sameSite: SAME_SITE_FROM_BIDI[sameSite],
  };
}

export function toBidiCookie(cookie: Cookie): Storage.PartialCookie {
  const { name, value, domain, path, secure, httpOnly, expiry, sameSite } = cookie;
  return {
    name,
    value: { type: 'string', value },
    domain,
    path,
    secure,
    httpOnly,
    expiry: expiry && Math.floor(expiry),
    sameSite: (sameSite === 'no_restriction' ? 'none' : sameSite) as Network.SameSite | undefined,
  };
}
