import type { PageWindow } from '../frames/frames.ts';

/** Firefox lets nobody hold back what a page sends as it goes, so there it is not sent at all. */
export function dropPartingRequests(win: PageWindow): void {
  const drop = (): void => {
    win.navigator.sendBeacon = () => true;
    win.fetch = () => new win.Promise(() => {});
  };
  win.addEventListener('pagehide', drop, true);
  win.addEventListener('visibilitychange', () => win.document.hidden && drop(), true);
}
