import { isReloadChannel, type SocketMessage } from '../../protocol/har.ts';
import type { RecordedSocket } from '../../protocol/replay.ts';
import { nextTask } from '../next-task.ts';

/** The global object of a page or a worker. */
export type SocketScope = Pick<
  typeof globalThis,
  'Blob' | 'CloseEvent' | 'Event' | 'EventTarget' | 'MessageEvent' | 'Uint8Array' | 'WebSocket' | 'location'
> & { document?: Document };

type FindSocket = (url: URL) => RecordedSocket | 'live' | undefined;

const [CONNECTING, OPEN, CLOSED] = [0, 1, 3];
const BINARY = 2;

/** Gives the recorded messages up to each one that the page sent, and goes on when the page sends again. */
function createSocket(
  win: SocketScope,
  url: URL,
  protocol: string,
  recorded: RecordedSocket | undefined,
): WebSocket {
  const messages = [...(recorded?.messages ?? [])];
  const socket = Object.setPrototypeOf(new win.EventTarget(), win.WebSocket.prototype) as WebSocket;
  const own = {
    url: url.href,
    protocol,
    extensions: '',
    bufferedAmount: 0,
    binaryType: 'blob',
    readyState: CONNECTING,
  };
  const setState = (readyState: number): boolean => Reflect.set(socket, 'readyState', readyState);
  let unanswered = 0;

  function dataOf({ opcode, data }: SocketMessage): unknown {
    if (opcode !== BINARY) return data;
    const bytes = win.Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return socket.binaryType === 'blob' ? new win.Blob([bytes]) : bytes.buffer;
  }

  async function deliver(): Promise<void> {
    await nextTask();
    const [message] = messages;
    if (!message || socket.readyState !== OPEN || (message.type === 'send' && unanswered === 0)) return;
    messages.shift();
    if (message.type === 'send') unanswered--;
    else socket.dispatchEvent(new win.MessageEvent('message', { data: dataOf(message), origin: url.origin }));
    return deliver();
  }

  function close(code = 1005, reason = ''): void {
    if (socket.readyState === CLOSED) return;
    setState(CLOSED);
    const event = new win.CloseEvent('close', { code, reason, wasClean: code !== 1006 });
    void nextTask().then(() => socket.dispatchEvent(event));
  }

  function send(): void {
    unanswered++;
    void deliver();
  }

  const handlers = { onopen: null, onmessage: null, onerror: null, onclose: null };
  for (const [name, value] of Object.entries({ ...own, ...handlers, send, close })) {
    Object.defineProperty(socket, name, { value, writable: true, configurable: true });
  }
  for (const name of Object.keys(handlers)) {
    socket.addEventListener(name.slice(2), (event) => Reflect.get(socket, name)?.call(socket, event));
  }
  void nextTask().then(() => {
    if (socket.readyState === CLOSED) return undefined;
    if (recorded) setState(OPEN);
    socket.dispatchEvent(new win.Event(recorded ? 'open' : 'error'));
    return recorded ? deliver() : close(1006);
  });
  return socket;
}

/** The next recording of a socket at this path; the last one again when all are used. */
export function takeSocket(sockets: RecordedSocket[], url: URL): RecordedSocket | undefined {
  const [next, another] = sockets.filter((socket) => new URL(socket.url).pathname === url.pathname);
  if (next && another) sockets.splice(sockets.indexOf(next), 1);
  return next;
}

/** Gives a page or a worker WebSockets that play what was recorded, or fail to connect, and never reach a server. */
export function replaySockets(win: SocketScope, find: FindSocket): void {
  win.WebSocket = new Proxy(win.WebSocket, {
    construct(Native, [address, protocols = []]: [string, string | string[]], newTarget) {
      const url = new URL(address, win.document?.baseURI ?? win.location.href);
      url.protocol = url.protocol.replace('http', 'ws');
      const offered = [protocols].flat();
      const recorded = isReloadChannel(url, offered) ? 'live' : find(url);
      if (recorded === 'live') return Reflect.construct(Native, [address, protocols], newTarget) as WebSocket;
      return createSocket(win, url, offered[0] ?? '', recorded);
    },
  });
}
