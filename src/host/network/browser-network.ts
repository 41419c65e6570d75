import type { Cookie } from '../../protocol/network.ts';
import type { Outcome, OutgoingRequest, RequestFilter } from './layer.ts';

/** A request that the browser holds until it is passed on or answered. */
export interface PausedRequest {
  readonly request: OutgoingRequest;
  /** Aborts if the page gives up on the request. */
  readonly signal: AbortSignal;
  /** Resolves once the page has read all of the outcome, which may be never; at once if the browser cannot tell. */
  readonly ended: Promise<void>;
  /** Sends `request`, as it now is, and lets the response go straight to the page. */
  pass(): Promise<void>;
  /** Sends `request`, as it now is, and holds the response until `answer` is called. */
  send(): Promise<Outcome>;
  /** The decoded body of the response that `send` holds. */
  readBody(): Promise<Buffer>;
  /** Ends the exchange. After `send`, a response with no `body` keeps the server's. */
  answer(outcome: Outcome): Promise<void>;
}

/** What a browser must offer for one worker's page. */
export interface BrowserNetwork {
  /** Pauses at least the requests that pass any filter; with no filter, interception is off. */
  intercept(filters: RequestFilter[], onRequest: (paused: PausedRequest) => void): Promise<void>;
  /** While off, which is cheaper, a fetch may pass for an XHR and a request's `signal` may never abort. */
  trackRequests(isOn: boolean): Promise<void>;
  getCookies(): Promise<Cookie[]>;
  setCookies(cookies: Cookie[]): Promise<void>;
  deleteCookies(cookies: Cookie[]): Promise<void>;
  clearCookies(): Promise<void>;
}
