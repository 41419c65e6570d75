import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** The run's one HTTP server. It listens on loopback and refuses any Host but its own. */
export interface Server {
  /** `http://localhost:PORT` */
  readonly origin: string;
  readonly port: number;
  /** A secret of this run, for routes that reach the user's machine. */
  readonly token: string;
  /**
   * Handles every request whose path starts with `prefix`; the longest prefix wins, so `/` takes what is
   * left. A handler that throws answers 500. Returns a function that removes the route.
   */
  route(prefix: string, handler: RequestHandler): () => void;
  /** The same for WebSocket upgrades. */
  routeUpgrade(prefix: string, handler: UpgradeHandler): () => void;
  close(): Promise<void>;
}
