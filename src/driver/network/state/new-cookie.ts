import type { Cookie } from '../../../protocol/network.ts';
import { inspect } from '../../dom/inspect.ts';
import { usageError } from '../../errors/command-error.ts';
import { wallClock } from '../../timers.ts';

export type CookieOptions = Partial<Omit<Cookie, 'name' | 'value' | 'sameSite'>> & { sameSite?: unknown };

const TWENTY_YEARS = 20 * 365.25 * 24 * 60 * 60;

const SAME_SITE = new Map<string, Cookie['sameSite']>([
  ['no_restriction', 'no_restriction'],
  ['none', 'no_restriction'],
  ['lax', 'lax'],
  ['strict', 'strict'],
  ['unspecified', undefined],
]);

function readSameSite({ sameSite, secure }: CookieOptions): Cookie['sameSite'] {
  if (sameSite === undefined) return undefined;
  const key = String(sameSite).toLowerCase();
  if (!SAME_SITE.has(key)) {
    throw usageError(
      'If a `sameSite` value is supplied to `cy.setCookie()`, it must be a string from the following list: ' +
        `${[...SAME_SITE.keys()].join(', ')}. You passed: ${inspect(sameSite)}`,
    );
  }
  if (SAME_SITE.get(key) === 'no_restriction' && secure !== true) {
    throw usageError(
      `Only cookies with the \`secure\` flag set to \`true\` can use \`sameSite: '${String(sameSite)}'\`.`,
    );
  }
  return SAME_SITE.get(key);
}

/** Checks the arguments of `cy.setCookie` and fills in its defaults. */
export function newCookie(
  name: unknown,
  value: unknown,
  options: CookieOptions & { domain: string },
): Cookie {
  const { domain, path = '/', secure = false, httpOnly = false, hostOnly } = options;
  const sameSite = readSameSite(options);
  if (typeof name !== 'string' || typeof value !== 'string') {
    throw usageError('`cy.setCookie()` must be passed two string arguments for `name` and `value`.');
  }
  if (name.startsWith('__Secure-') && !secure) {
    throw usageError('Cookies starting with the `__Secure-` prefix must be set with `{ secure: true }`.');
  }
  if (name.startsWith('__Host-') && (!secure || path !== '/')) {
    throw usageError(
      'Cookies starting with the `__Host-` prefix must be set with `{ secure: true }`, and the path must be `/`.',
    );
  }
  const { expiry = wallClock() / 1000 + TWENTY_YEARS } = options;
  return { name, value, domain, path, secure, httpOnly, hostOnly, sameSite, expiry: expiry ?? undefined };
}
