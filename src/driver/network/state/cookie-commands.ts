import type { Cookie } from '../../../protocol/network.ts';
import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { CookieFilter, CookieJar } from './cookie-jar.ts';
import type { CookieOptions } from './new-cookie.ts';
import { newCookie } from './new-cookie.ts';
import { addStateGetter } from './state-getter.ts';

type Options = CookieOptions & { log?: boolean };

function checkName(name: unknown, command: string): string {
  if (typeof name !== 'string')
    throw usageError(`\`cy.${command}()\` must be passed a string argument for name.`);
  return name;
}

/** The cookie requests of `Cypress.automation`, which plugins use to save and restore a login. */
function addAutomation({ Cypress }: Driver, jar: CookieJar): void {
  const each = (act: (cookie: Cookie) => unknown) => (cookies: Cookie[]) => Promise.all(cookies.map(act));
  const requests = new Map<string, (data: never) => Promise<unknown>>([
    ['get:cookies', (filter: CookieFilter = {}) => jar.list(filter)],
    ['get:cookie', (filter: CookieFilter) => jar.find(filter)],
    ['set:cookie', (cookie: Cookie) => jar.set(cookie)],
    ['set:cookies', each((cookie) => jar.set(cookie))],
    ['clear:cookie', (filter: CookieFilter) => jar.removeOne(filter)],
    ['clear:cookies', each((cookie) => jar.removeOne(cookie))],
  ]);
  const others = Cypress.automation as (name: string, data: unknown) => Promise<unknown>;
  const automation = (name: string, data: unknown): unknown =>
    requests.get(name)?.(data as never) ?? others(name, data);
  Object.assign(Cypress, { automation });
}

export function installCookieCommands(driver: Driver, jar: CookieJar): void {
  const { commands, frames, log } = driver;

  /** Logs the command, and gives the domain that it is about. */
  function begin(command: string, options: Options | undefined, message = ''): string {
    log.start({ message, hidden: options?.log === false });
    const domain: unknown = options?.domain;
    if (domain !== undefined && typeof domain !== 'string') {
      throw usageError(
        `\`cy.${command}()\` must be passed a valid domain name. You passed: \`${inspect(domain)}\``,
      );
    }
    return domain || frames.readableAppDocument?.location.hostname || location.hostname;
  }

  function keepSecret<Found extends Cookie | Cookie[] | null>(found: Found): Found {
    for (const cookie of [found].flat() as (Cookie | null)[]) log.secrets.addCookie(cookie?.value);
    return found;
  }

  addStateGetter(driver, 'getCookie', (name: unknown, options?: Options) => {
    const filter = { domain: begin('getCookie', options, String(name)), name: checkName(name, 'getCookie') };
    return () => jar.find(filter).then(keepSecret);
  });
  addStateGetter(driver, 'getCookies', (options?: Options) => {
    const domain = begin('getCookies', options);
    return () => jar.list({ domain }).then(keepSecret);
  });
  addStateGetter(driver, 'getAllCookies', (options?: Options) => {
    begin('getAllCookies', options);
    return () => jar.list({}).then(keepSecret);
  });
  commands.add('setCookie', {}, (name: unknown, value: unknown, options?: Options) => {
    const domain = begin('setCookie', options, String(name));
    log.secrets.addCookie(value);
    return jar.set(newCookie(name, value, { ...options, domain })).catch((error: Error) => {
      throw usageError(
        `\`cy.setCookie()\` had an unexpected error setting the requested cookie: ${error.message}. ` +
          'Check its domain, and that its name and value hold no semicolon or control character.',
      );
    });
  });
  commands.add('clearCookie', {}, async (name: unknown, options?: Options) => {
    await jar.removeOne({
      domain: begin('clearCookie', options, String(name)),
      name: checkName(name, 'clearCookie'),
    });
    return null;
  });
  commands.add('clearCookies', {}, async (options?: Options) => {
    await jar.removeAll({ domain: begin('clearCookies', options) });
    return null;
  });
  commands.add('clearAllCookies', {}, async (options?: Options) => {
    begin('clearAllCookies', options);
    await driver.host.clearCookies();
    return null;
  });
  addAutomation(driver, jar);
}
