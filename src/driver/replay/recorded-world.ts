import { type Conditions, staysInTab } from '../../protocol/recording.ts';
import type { Driver } from '../driver.ts';
import type { PageWindow } from '../frames/frames.ts';
import { hidePrivateText } from './hide-private-text.ts';
import { ReplayClock } from './replay-clock.ts';
import { seedCrypto, seedMath } from './seeded-random.ts';

/** A page in another tab would be out of the replay's reach, and free to call the back end. */
function keepToOneTab(win: PageWindow): void {
  const open = win.open.bind(win);
  win.open = (url, target) => (staysInTab(target) ? open(url, '_self') : null);
  win.addEventListener('click', (event) => {
    if ((event.target as Element).closest?.('a[target=_blank]')) event.preventDefault();
  });
}

/** All that a recorded visit started from, brought back for one test. */
export class RecordedWorld {
  readonly clock: ReplayClock;
  readonly #driver: Driver;
  readonly #conditions: Conditions;
  readonly #configuredBaseUrl: string | null;
  #pageCount = 0;
  #isOver = false;

  constructor(driver: Driver, conditions: Conditions) {
    this.#driver = driver;
    this.#conditions = conditions;
    this.#configuredBaseUrl = driver.config.get('baseUrl');
    this.clock = new ReplayClock(driver, conditions.now);
  }

  async begin(): Promise<void> {
    const { config, host, test } = this.#driver;
    const { url, cookies } = this.#conditions;
    const recorded = new URL(url);
    const base = new URL(this.#configuredBaseUrl ?? recorded.origin);
    // A recorded path is whole, so a `baseUrl` must not add its own folder a second time.
    if (`${recorded.pathname}/`.startsWith(base.pathname.replace(/\/?$/, '/')))
      config.all.baseUrl = base.origin;
    this.clock.start();
    test.goesOnAfterDifference = true;
    const common = { domain: base.hostname, path: '/', httpOnly: false, hostOnly: true };
    const all = Object.entries(cookies).map(([name, value]) => ({
      ...common,
      name,
      value,
      secure: /^__(host|secure)-/i.test(name),
    }));
    if (all.length > 0) await host.setCookies(all);
  }

  /** Before a page's first script. */
  enter(win: PageWindow): void {
    if (this.#isOver || !win.location.protocol.startsWith('http')) return;
    const { seed, locale } = this.#conditions;
    const pageNumber = this.#pageCount++;
    if (pageNumber === 0) this.#fillStorage(win);
    seedMath(win, seed, pageNumber);
    seedCrypto(win, seed, pageNumber);
    Object.defineProperties(win.navigator, {
      language: { value: locale, configurable: true },
      languages: { value: win.Array.of(locale), configurable: true },
    });
    this.clock.enter(win);
    hidePrivateText(win);
    keepToOneTab(win);
  }

  async end(): Promise<void> {
    if (this.#isOver) return;
    const { config, host, test } = this.#driver;
    this.#isOver = true;
    this.clock.stop();
    config.all.baseUrl = this.#configuredBaseUrl;
    await host.saveReach(test.current?.state === 'passed');
  }

  #fillStorage(win: PageWindow): void {
    for (const kind of ['localStorage', 'sessionStorage'] as const) {
      for (const [key, value] of Object.entries(this.#conditions[kind])) win[kind].setItem(key, value);
    }
  }
}
