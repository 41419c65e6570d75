import type { Cookie } from '../../../protocol/network.ts';
import type { Driver } from '../../driver.ts';

type Rule = string | RegExp | ((cookie: Cookie) => unknown);

/** `Cypress.Cookies`, with which suites from before `cy.session` keep cookies from test to test. */
export class PreservedCookies {
  #always: Rule[] = [];
  #once: string[] = [];

  constructor(driver: Driver) {
    const Cookies = {
      debug: (isOn = true) =>
        isOn && driver.warn('`Cypress.Cookies.debug()` has no effect: cookie changes are not logged.'),
      preserveOnce: (...names: string[]) => void this.#once.push(...names),
      defaults: ({
        whitelist,
        preserve = whitelist,
      }: Record<string, Rule | Rule[] | null | undefined> = {}) => {
        if (preserve !== undefined) this.#always = [preserve ?? []].flat();
        return { preserve };
      },
    };
    Object.assign(driver.Cypress, { Cookies });
  }

  /** The test for the clearing that is about to happen; nothing if no cookie is kept. */
  takeTest(): ((cookie: Cookie) => boolean) | undefined {
    const rules = [...this.#always, ...this.#once.splice(0)];
    if (rules.length === 0) return undefined;
    return (cookie) =>
      rules.some((rule) => {
        if (typeof rule === 'function') return rule(cookie);
        return typeof rule === 'string' ? rule === cookie.name : cookie.name.search(rule) >= 0;
      });
  }
}
