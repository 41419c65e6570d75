import type { Network } from 'webdriver-bidi-protocol';
import { CANCELLED, type Outcome } from '../layer.ts';
import { fromBidiHeaders } from './values.ts';

/** What the browser reports about one request after pausing it. */
export class RequestProgress {
  readonly id: string;
  readonly responseHead: Promise<Outcome>;
  readonly ended: Promise<void>;
  readonly #aborter = new AbortController();
  #resolveHead!: (outcome: Outcome) => void;
  #resolveEnded!: () => void;

  constructor(id: string) {
    this.id = id;
    this.responseHead = new Promise((resolve) => (this.#resolveHead = resolve));
    this.ended = new Promise((resolve) => (this.#resolveEnded = resolve));
  }

  get signal(): AbortSignal {
    return this.#aborter.signal;
  }

  respond({ status, statusText, headers }: Network.ResponseData): void {
    this.#resolveHead({ status, statusText, headers: fromBidiHeaders(headers) });
  }

  end(): void {
    this.#resolveEnded();
  }

  fail(): void {
    this.#aborter.abort();
    this.#resolveHead(CANCELLED);
    this.end();
  }
}
