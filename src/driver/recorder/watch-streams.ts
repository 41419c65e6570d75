import { toBase64 } from '../../privacy/base64.ts';
import { type HarEntry, isReloadChannel, type SocketMessage } from '../../protocol/har.ts';
import { observeCalls } from '../frames/observe-calls.ts';
import type { Send } from './timeline.ts';

/** A stream is sent again as a whole with each message, so only its start is kept. */
const MOST_MESSAGES = 500;

function openEntry(url: string, status: number, mimeType?: string): HarEntry {
  return {
    startedDateTime: new Date().toISOString(),
    request: { method: 'GET', url, headers: [] },
    response: { status, headers: [], content: { mimeType, text: '' } },
  };
}

function observeConstructions<Instance extends object>(
  name: string,
  observer: (instance: Instance, args: unknown[]) => void,
): void {
  const construct = (
    Native: new () => Instance,
    args: unknown[],
    newTarget: new () => Instance,
  ): Instance => {
    const instance = Reflect.construct(Native, args, newTarget) as Instance;
    observer(instance, args);
    return instance;
  };
  Reflect.set(window, name, new Proxy(Reflect.get(window, name) as new () => Instance, { construct }));
}

function watchEventSource(source: EventSource, save: (entry: HarEntry) => void): void {
  const entry = openEntry(source.url, 200, 'text/event-stream');
  let count = 0;
  const note = (event: Event): void => {
    if (!(event instanceof MessageEvent) || count++ >= MOST_MESSAGES) return;
    const data = String(event.data).replace(/^/gm, 'data: ');
    entry.response.content.text += `${event.lastEventId ? `id: ${event.lastEventId}\n` : ''}event: ${event.type}\n${data}\n\n`;
    save(entry);
  };
  const listen = source.addEventListener.bind(source);
  listen('open', () => save(entry));
  listen('message', note);
  // Only the page knows the names of its events.
  observeCalls(source, 'addEventListener', ([type]) => listen(String(type), note));
}

function watchSocket(socket: WebSocket, save: (entry: HarEntry) => void): void {
  const messages: SocketMessage[] = [];
  const entry = { ...openEntry(socket.url, 101), _resourceType: 'websocket', _webSocketMessages: messages };
  async function note(type: SocketMessage['type'], data: unknown): Promise<void> {
    if (messages.length >= MOST_MESSAGES) return;
    const isText = typeof data === 'string';
    const message = { type, opcode: isText ? 1 : 2, data: isText ? data : '' };
    messages.push(message);
    if (!isText && type === 'receive')
      message.data = toBase64(new Uint8Array(await new Blob([data as BlobPart]).arrayBuffer()));
    save(entry);
  }
  socket.addEventListener('open', () => save(entry));
  socket.addEventListener('message', ({ data }) => void note('receive', data));
  observeCalls(socket, 'send', ([data]) => void note('send', data));
}

/** Records event streams and WebSockets, which have no response that could be waited for. */
export function watchStreams(send: Send): void {
  let count = 0;
  const createSaver = (): ((entry: HarEntry) => void) => {
    const id = `stream ${Date.now()} ${++count}`;
    return (entry) => send({ type: 'entry', id, entry });
  };
  observeConstructions<EventSource>('EventSource', (source) => {
    if (!isReloadChannel(new URL(source.url))) watchEventSource(source, createSaver());
  });
  observeConstructions<WebSocket>('WebSocket', (socket, [, protocols = []]) => {
    if (!isReloadChannel(new URL(socket.url), [protocols].flat().map(String)))
      watchSocket(socket, createSaver());
  });
}
