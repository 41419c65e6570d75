import type { Driver } from '../driver.ts';
import { observeCalls } from '../frames/observe-calls.ts';

export function installUrlChanges({ events, lifecycle, test }: Driver): void {
  let lastUrl: string | undefined;
  test.expose('url', () => lastUrl);
  lifecycle.beforeTest(() => (lastUrl = undefined));

  lifecycle.onAppWindow((win) => {
    const announce = (): void => {
      const { href } = win.location;
      if (href === lastUrl || href === 'about:blank') return;
      lastUrl = href;
      events.emit('url:changed', href);
    };
    announce();
    for (const event of ['hashchange', 'popstate']) win.addEventListener(event, announce);
    for (const method of ['pushState', 'replaceState']) observeCalls(win.History.prototype, method, announce);
  });
}
