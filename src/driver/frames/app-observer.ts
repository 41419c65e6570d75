import type { PageWindow } from './frames.ts';

/**
 * A MutationObserver whose records belong to the app's window. All observers of a node share one record, which gets
 * the prototypes of the first callback's window, and so do the nodes first reached through it. With a callback of
 * the driver's, those would fail the app's `instanceof` checks.
 */
export function createAppObserver(
  win: PageWindow,
  onRecords: (records: MutationRecord[]) => void,
): MutationObserver {
  return new win.MutationObserver(win.Function.prototype.call.bind(onRecords, undefined));
}
