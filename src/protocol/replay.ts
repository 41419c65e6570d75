import type { SocketMessage } from './har.ts';
import type { Conditions } from './recording.ts';

export interface ReplayRequest {
  /** As the spec wrote it. */
  file: string;
  /** Globs of URLs or paths that go to their servers. */
  live: string[];
  /** Also brings back the recorded time zone and locale, and notes which code runs. */
  asRecorded: boolean;
  /** False if the test has replayed another HAR already, which then stays in force. */
  isFirst: boolean;
}

export interface RecordedSocket {
  url: string;
  messages: SocketMessage[];
}

/** How workers and inner frames answer their sockets. */
export interface InnerSocketRules {
  sockets: RecordedSocket[];
  /** The `live` globs, as sources of regular expressions. */
  live: string[];
}

/** A worker or an inner frame calls this with the URL of a socket that has no recording. */
export const UNRECORDED_SOCKET_BINDING = '__leylandUnrecordedSocket';

export interface StartedReplay {
  conditions?: Conditions;
  sockets: RecordedSocket[];
}

export interface ReplayMethods {
  /** Resolves once the browser holds back every request. */
  startReplay(request: ReplayRequest): Promise<StartedReplay>;
  stopReplay(): Promise<void>;
  /** Resolves when no request for data, a script or a style sheet is under way, with a count of their starts and ends. */
  awaitRequests(): Promise<number>;
  /** Keeps which code the replay has run, for `--changed`. That of a failed test is incomplete. */
  saveReach(isComplete: boolean): Promise<void>;
}

export interface ReplayCallbacks {
  /** One-way. `request` is a method and a URL. */
  noteUnrecorded(request: string): void;
}

export function unrecordedMessage(request: string): string {
  return `No recording answers ${request}, so it was not sent. Record again, stub it with cy.intercept(), or list it under \`live\`.`;
}
