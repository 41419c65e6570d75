import type { PageWindow } from '../../frames/frames.ts';
import { documentOf, realmOf, windowOf } from './natives.ts';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

/**
 * Observes documents and shadow roots, each from its own window. Chromium gives a node the prototypes of the window
 * through which it is first reached, and one reached through the driver's would fail the app's `instanceof` checks.
 */
export class Mutations {
  readonly #onRecords: (records: MutationRecord[]) => void;
  readonly #byRealm = new WeakMap<object, MutationObserver>();
  readonly #active = new Map<Document, MutationObserver>();

  constructor(onRecords: (records: MutationRecord[]) => void) {
    this.#onRecords = onRecords;
  }

  /** Before the app can have replaced `MutationObserver`. */
  watch(win: PageWindow): void {
    // The records belong to the window of the function that takes them.
    const callback = win.Function.prototype.call.bind(this.#onRecords, undefined);
    this.#byRealm.set(win.Object, new win.MutationObserver(callback));
  }

  observe(root: Document | ShadowRoot): void {
    const observer = this.#byRealm.get(realmOf(root))!;
    observer.observe(root, EVERYTHING);
    this.#active.set(documentOf(root), observer);
  }

  /** Passes on the records that have not been delivered yet. */
  flush(): void {
    for (const [document, observer] of this.#active) {
      if (windowOf(document)) this.#onRecords(observer.takeRecords());
      else this.#active.delete(document);
    }
  }
}
