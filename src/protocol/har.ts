import type { Conditions } from './recording.ts';

/** Of the part of a HAR that is Leyland's own. */
export const HAR_EXTENSION_VERSION = 1;

export interface HarHeader {
  name: string;
  value: string;
}

export interface HarRequest {
  method: string;
  url: string;
  headers: HarHeader[];
  postData?: { mimeType?: string; text?: string; params?: { name: string; value?: string }[] };
}

export interface HarResponse {
  /** 0 for a request that failed. */
  status: number;
  statusText?: string;
  headers: HarHeader[];
  content: { mimeType?: string; size?: number; text?: string; encoding?: string };
  redirectURL?: string;
  _error?: string;
}

/** As Chrome writes it. The data of a binary message, opcode 2, is in base64. */
export interface SocketMessage {
  type: 'send' | 'receive';
  opcode: number;
  data: string;
}

/** The parts of a HAR 1.2 entry that Leyland uses. */
export interface HarEntry {
  startedDateTime?: string;
  request: HarRequest;
  response: HarResponse;
  _resourceType?: string;
  _webSocketMessages?: SocketMessage[];
}

export interface Har {
  log: { entries: HarEntry[]; _leyland?: { version: number; conditions: Conditions } };
}

export function headerOf({ headers }: { headers: HarHeader[] }, lowerCaseName: string): string | undefined {
  return headers.find(({ name }) => name.toLowerCase() === lowerCaseName)?.value;
}

/** Whether a URL names code, a style sheet, a font or the like, which is the front end's even if `fetch` asks for it. */
export function isFrontEndFile(url: URL): boolean {
  return /\.([cm]?js|css|wasm|map|woff2?|ttf|otf|hot-update\.json)$/i.test(url.pathname);
}

/** A dev server's channel for reloading the page, which is no part of the app. */
export function isReloadChannel(url: URL, protocols: string[] = []): boolean {
  return (
    protocols.some((protocol) => protocol.startsWith('vite-')) ||
    /\/(_next\/webpack-hmr|__webpack_hmr|ng-cli-ws|__vite_ping)\b/.test(url.pathname)
  );
}
