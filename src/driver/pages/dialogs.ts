import type { Driver } from '../driver.ts';

/** Answers `alert` and `confirm` at once, since a real dialog would stop the driver together with the page. */
export function installDialogs({ events, lifecycle, log }: Driver): void {
  function alert(text?: unknown): void {
    log.start({ name: 'alert', message: text, event: true }).end();
    events.emit('window:alert', text);
  }

  function confirm(text?: unknown): boolean {
    const isConfirmed = !events.emit('window:confirm', text).includes(false);
    log.start({ name: 'confirm', message: text, event: true }).end();
    events.emit('window:confirmed', text, isConfirmed);
    return isConfirmed;
  }

  lifecycle.onAppWindow((win) => Object.assign(win, { alert, confirm }));
}
