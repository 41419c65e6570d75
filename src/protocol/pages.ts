import { ASSET_PATH } from './rpc.ts';

/** How to send the request that the app frame is about to make for `cy.visit()`. */
export interface VisitRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  /** An object is sent as a form. */
  body?: string | object;
  /** An `Authorization` value for every request to the URL's origin, until the next visit. */
  authorization?: string;
}

/** What the host remembers, and a driver that has just moved to another origin cannot. */
export interface VisitHistory {
  /** The origin at which the last visit to this URL ended. */
  lastOrigin?: string;
  /** The top page has moved again and again without a page being shown, so it should stay. */
  isCircling: boolean;
}

export interface VisitResponse {
  /** After redirects. */
  url: string;
  status: number;
  statusText: string;
  /** Without its parameters. */
  contentType: string;
  /** Each as `302: URL`. */
  redirects: string[];
  /** Set when the URL stands for a file of the project. */
  filePath?: string;
}

export type VisitAnswer = VisitResponse | { networkError: string };

/** What a session keeps, as JSON. */
export interface SavedSession {
  id: string;
  /** The source of its setup function: a session with another setup is not the same one. */
  setup: string;
  data: unknown;
  cacheAcrossSpecs: boolean;
}

export interface NavigationMethods {
  /** Call before the app frame navigates; the host then calls `answerVisit`. */
  expectVisit(request: VisitRequest): Promise<VisitHistory>;
  /** The origin at which the project's own files are served. */
  fileOrigin(): string;
  /** The host keeps sessions so that they outlive a move of the top page, and some of them the spec. */
  saveSession(session: SavedSession): void;
  findSession(id: string): SavedSession | undefined;
  clearSessions(): void;
}

export interface NavigationCallbacks {
  /** Resolves with whether the app frame may show the response. If not, it keeps its page. */
  answerVisit(answer: VisitAnswer): boolean;
  /** One-way: the app frame's navigation ended without a new page, as a download or an empty response does. */
  abandonNavigation(): void;
}

/** Serves the modules that `Cypress.require()` names, by the key that the bundler gave them. */
export const REQUIRE_PATH = `${ASSET_PATH}require/`;

/** The document in which `cy.origin()` runs its callbacks, on any origin. */
export const BRIDGE_PATH = `${ASSET_PATH}bridge.html`;

/** Where a page that is a third party to the browser reads and writes its cookies. The header holds its path. */
export const COOKIE_PATH = '/__leyland-cookie';
export const COOKIE_HEADER = 'x-leyland-page';
