import type { CdpSession } from './cdp-session.ts';

/** Each version of Chromium knows some of these names, and refuses the others. */
const PERMISSIONS = ['local-network-access', 'local-network', 'loopback-network'];

/**
 * Chromium takes a page that interception has served for a public one, and keeps it from reaching this machine.
 * Leyland's own browser has that check turned off; one that was started by somebody else needs this.
 */
export async function allowLocalNetwork(
  browser: CdpSession,
  browserContextId: string | undefined,
): Promise<void> {
  await Promise.allSettled(
    PERMISSIONS.map((name) =>
      browser.send('Browser.setPermission', { permission: { name }, setting: 'granted', browserContextId }),
    ),
  );
}
