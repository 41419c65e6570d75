import type { BrowserMethods } from '../../protocol/browser.ts';
import type { Service, ServiceContext } from './service.ts';

export function createBrowserService({ page, browser }: ServiceContext): Service<BrowserMethods> {
  return {
    methods: {
      async sendCdp(method, params) {
        if (!page.cdp) throw new Error(`${browser.displayName} does not speak the Chrome DevTools protocol.`);
        return (page.cdp.send as BrowserMethods['sendCdp'])(method, params);
      },
      resizeWindow: (width, height) => page.resize(width, height),
      movePointer: (x, y) => page.movePointer(x, y),
      pressKey: (key) => page.pressKey(key),
    },
  };
}
