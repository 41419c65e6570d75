import type { InstalledBrowser } from './browser.ts';

export async function packagedChromium(): Promise<InstalledBrowser | undefined> {
  return undefined;
}
