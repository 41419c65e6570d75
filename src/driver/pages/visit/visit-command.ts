import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { canRead } from '../page-watcher.ts';
import { addProtocol, isAbsoluteUrl, joinBaseUrl, withoutHash } from '../url.ts';
import type { OpenPage } from './page-opener.ts';
import { parseVisitArguments, toVisitRequest, type VisitOptions } from './visit-options.ts';

/** With no base URL, a path names a file of the project. */
async function resolveUrl({ config, host, test }: Driver, url: string): Promise<string> {
  const full = addProtocol(url);
  if (isAbsoluteUrl(full)) return full;
  const baseUrl = (test.state('originCommandBaseUrl') as string | undefined) ?? config.get('baseUrl');
  return joinBaseUrl(baseUrl || (await host.fileOrigin()), full);
}

function changeHash(win: Window, url: string): Promise<unknown> {
  return new Promise((resolve) => {
    win.addEventListener('hashchange', resolve, { once: true });
    win.location.href = url;
  });
}

export function installVisit(driver: Driver, openPage: OpenPage): void {
  const { commands, config, frames, log, test } = driver;

  /** Resolves with false if the page was already there. */
  async function load(url: string, options: VisitOptions): Promise<boolean> {
    const request = toVisitRequest(url, options);
    const win = frames.appWindow;
    const current = canRead(win) ? win.location.href : '';
    if (request.url.includes('#') && withoutHash(request.url) === withoutHash(current)) {
      if (request.url === current) return false;
      await changeHash(win, request.url);
      return true;
    }

    const { failOnStatusCode, retryOnNetworkFailure, retryOnStatusCodeFailure } = options;
    const timeout = options.timeout ?? config.get('pageLoadTimeout');
    const beforeLoad = (next: Window): unknown => options.onBeforeLoad?.call(test.context, next);
    driver.cy.once('window:before:load', beforeLoad);
    try {
      await openPage({ request, timeout, failOnStatusCode, retryOnNetworkFailure, retryOnStatusCodeFailure });
    } finally {
      driver.cy.removeListener('window:before:load', beforeLoad);
    }
    return true;
  }

  commands.add('visit', {}, async (first: unknown, second?: Partial<VisitOptions>) => {
    const options = parseVisitArguments(first, second);
    const { url, method, onLoad, onBeforeLoad } = options;
    const { signal } = test;
    const entry = log.start({
      message: method === 'GET' ? url : `${method} ${url}`,
      hidden: options.log === false,
    });
    log.secrets.addHeaders(options.headers);
    log.secrets.addValue(options.auth?.password);
    const resolved = await resolveUrl(driver, url);
    for (const address of [url, resolved]) log.secrets.addUrl(address);
    entry.set({ consoleProps: () => ({ 'Resolved Url': resolved }) });
    const hasLoaded = await load(resolved, options);
    signal.throwIfAborted();

    const win = frames.appWindow;
    if ((onLoad || onBeforeLoad) && !canRead(win)) {
      throw usageError(
        `\`cy.visit()\` was called to visit a cross origin site with an \`${onLoad ? 'onLoad' : 'onBeforeLoad'}\` ` +
          'callback, which cannot reach that page. Visit it inside `cy.origin()`.',
      );
    }
    if (hasLoaded) onLoad?.call(test.context, win);
    return win;
  });
}
