import type { VisitHistory } from '../../protocol/pages.ts';

/** To the visited URL's origin, to where it redirects, and once more in case that has changed. */
const MOST_MOVES = 3;

/** Remembers where visits ended, across moves of the top page. */
export class VisitLog {
  readonly #lastOrigins = new Map<string, string>();
  #topOrigin = '';
  #moves = 0;

  start(url: string, topOrigin: string): VisitHistory {
    if (topOrigin !== this.#topOrigin) this.#moves++;
    this.#topOrigin = topOrigin;
    return { lastOrigin: this.#lastOrigins.get(url), isCircling: this.#moves > MOST_MOVES };
  }

  end(url: string, finalUrl: string): void {
    const { origin } = new URL(finalUrl);
    this.#lastOrigins.set(url, origin);
    if (origin === this.#topOrigin || this.#moves > MOST_MOVES) this.#moves = 0;
  }
}
