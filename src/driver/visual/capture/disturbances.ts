import { createAppObserver } from '../../frames/app-observer.ts';
import type { PageWindow } from '../../frames/frames.ts';
import type { Scene } from './scene.ts';

const offsetOf = (target: EventTarget): string => {
  const scroller = (target as Document).scrollingElement ?? (target as Element);
  return `${scroller.scrollLeft} ${scroller.scrollTop}`;
};

/** Notices what the page changes or scrolls by itself, apart from what the capture does to it. */
export class Disturbances {
  #hasMutated = false;
  #hasScrolled = false;
  readonly #observer: MutationObserver;
  readonly #roots = new Set<Document | ShadowRoot>();
  readonly #ownScrolls = new WeakMap<EventTarget, string>();

  constructor(app: PageWindow) {
    this.#observer = createAppObserver(app, () => (this.#hasMutated = true));
  }

  watch({ roots }: Scene): void {
    for (const root of roots.filter((one) => !this.#roots.has(one))) {
      this.#roots.add(root);
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      root.addEventListener('scroll', this.#noteScroll, true);
    }
  }

  stop(): void {
    this.#observer.disconnect();
    for (const root of this.#roots) root.removeEventListener('scroll', this.#noteScroll, true);
  }

  /** Runs changes of the capture's own. */
  unnoticed<Result>(change: () => Result): Result {
    this.#hasMutated ||= this.#observer.takeRecords().length > 0;
    try {
      return change();
    } finally {
      this.#observer.takeRecords();
    }
  }

  expectScrollOf(element: Element): void {
    const target = element === element.ownerDocument.scrollingElement ? element.ownerDocument : element;
    this.#ownScrolls.set(target, offsetOf(target));
  }

  /** What has happened since the last call. */
  take(): { hasMutated: boolean; hasScrolled: boolean } {
    const seen = {
      hasMutated: this.#hasMutated || this.#observer.takeRecords().length > 0,
      hasScrolled: this.#hasScrolled,
    };
    this.#hasMutated = this.#hasScrolled = false;
    return seen;
  }

  readonly #noteScroll = ({ target }: Event): void => {
    this.#hasScrolled ||= this.#ownScrolls.get(target!) !== offsetOf(target!);
  };
}
