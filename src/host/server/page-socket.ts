import { randomUUID, timingSafeEqual } from 'node:crypto';
import { type WebSocket, WebSocketServer } from 'ws';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import type { Server } from './server.ts';

export interface ExpectedSocket {
  url: string;
  connected: Promise<WebSocket>;
  /** Stops waiting. */
  cancel(): void;
}

const handshakes = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 0 });

function isSameText(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Lets one WebSocket connect, if it has the run's token and comes from a page of this origin. */
export function expectSocket(server: Server, origin: string): ExpectedSocket {
  const path = `${ASSET_PATH}socket/${randomUUID()}`;
  const address = `${path}?token=${server.token}`;
  let cancel!: () => void;
  const connected = new Promise<WebSocket>((resolve) => {
    cancel = server.routeUpgrade(path, (request, socket, head) => {
      if (request.headers.origin !== origin || !isSameText(request.url ?? '', address)) {
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
        return;
      }
      cancel();
      handshakes.handleUpgrade(request, socket, head, resolve);
    });
  });
  return { url: `ws://127.0.0.1:${server.port}${address}`, connected, cancel };
}
