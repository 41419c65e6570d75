import { randomUUID } from 'node:crypto';
import { type WebSocket, WebSocketServer } from 'ws';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import { FORBIDDEN_UPGRADE } from './own-requests.ts';
import type { Server } from './server.ts';
import { isSameText } from './token.ts';

export interface ExpectedSocket {
  url: string;
  connected: Promise<WebSocket>;
  /** Stops waiting. */
  cancel(): void;
}

const handshakes = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 0 });

/** Lets one WebSocket connect, if it has the run's token and comes from a page of this origin. */
export function expectSocket(server: Server, origin: string): ExpectedSocket {
  const path = `${ASSET_PATH}socket/${randomUUID()}`;
  const address = `${path}?token=${server.token}`;
  let cancel!: () => void;
  const connected = new Promise<WebSocket>((resolve) => {
    cancel = server.routeUpgrade(path, (request, socket, head) => {
      if (request.headers.origin !== origin || !isSameText(request.url ?? '', address)) {
        socket.end(FORBIDDEN_UPGRADE);
        return;
      }
      cancel();
      handshakes.handleUpgrade(request, socket, head, resolve);
    });
  });
  return { url: `ws://127.0.0.1:${server.port}${address}`, connected, cancel };
}
