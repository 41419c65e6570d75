import type { Readable, Writable } from 'node:stream';
import { messageText } from './message-text.ts';

/** Carries DevTools protocol messages as text. */
export interface Transport {
  send(message: string): void;
  listen(onMessage: (message: string) => void, onClose: () => void): void;
  close(): void;
}

/** The two pipes of `--remote-debugging-pipe`, on which each message ends with a zero byte. */
export function pipeTransport(toBrowser: Writable, fromBrowser: Readable): Transport {
  return {
    send: (message) => void toBrowser.write(`${message}\0`),
    listen(onMessage, onClose) {
      let parts: Buffer[] = [];
      fromBrowser.on('data', (chunk: Buffer) => {
        let start = 0;
        for (let end = chunk.indexOf(0); end !== -1; end = chunk.indexOf(0, start)) {
          const message = messageText(Buffer.concat([...parts, chunk.subarray(start, end)]));
          parts = [];
          start = end + 1;
          onMessage(message);
        }
        if (start < chunk.length) parts.push(chunk.subarray(start));
      });
      fromBrowser.on('close', onClose).on('error', onClose);
      toBrowser.on('error', onClose);
    },
    close: () => void toBrowser.destroy(),
  };
}

export async function socketTransport(url: string): Promise<Transport> {
  const { WebSocket } = await import('ws');
  const socket = new WebSocket(url, { perMessageDeflate: false, maxPayload: 0, handshakeTimeout: 30_000 });
  await new Promise((resolve, reject) => socket.once('open', resolve).on('error', reject));
  return {
    send: (message) => socket.send(message),
    listen: (onMessage, onClose) =>
      void socket.on('message', (data) => onMessage(messageText(data as Buffer))).on('close', onClose),
    close: () => socket.terminate(),
  };
}
