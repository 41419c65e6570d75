import { type BirpcReturn, createBirpc } from 'birpc';
import { ASSET_PATH, type HostMethods, type PageMethods, SOCKET_PARAMETER } from '../../protocol/rpc.ts';
import { decodeMessage, encodeMessage } from '../../protocol/wire.ts';
import type { BrowserPage } from '../browser/browser.ts';
import { expectSocket } from '../server/page-socket.ts';
import type { Server } from '../server/server.ts';
import { withDeadline } from './deadline.ts';

/** One load of the document that holds the driver. */
export interface TopPage {
  readonly origin: string;
  readonly remote: BirpcReturn<PageMethods, HostMethods>;
  readonly isConnected: boolean;
  disconnect(): void;
}

const LOAD_TIMEOUT = 60_000;

let loads = 0;

export async function loadTopPage(
  page: BrowserPage,
  server: Server,
  origin: string,
  methods: HostMethods,
): Promise<TopPage> {
  const expected = expectSocket(server, origin);
  // With only the fragment changed, the browser would keep the old document.
  const url = `${origin}${ASSET_PATH}?load=${++loads}#${SOCKET_PARAMETER}=${encodeURIComponent(expected.url)}`;
  const socket = await withDeadline(
    Promise.race([
      page.navigate(url).then(() => expected.connected),
      page.lost.then((reason) => Promise.reject(reason)),
    ]),
    LOAD_TIMEOUT,
    `The browser did not load Leyland's page on ${origin} within ${LOAD_TIMEOUT / 1000} s.`,
  ).finally(expected.cancel);

  const remote = createBirpc<PageMethods, HostMethods>(methods, {
    post: (text: string) => socket.send(text),
    on: (receive) => socket.on('message', (data) => receive(data.toString())),
    serialize: encodeMessage,
    deserialize: decodeMessage,
    timeout: -1,
  });
  const close = (): void =>
    remote.$close(new Error('The page that runs the tests was closed, or the spec navigated it away.'));
  socket.on('close', close).on('error', close);

  return {
    origin,
    remote,
    get isConnected() {
      return !remote.$closed;
    },
    disconnect() {
      socket.removeAllListeners('message').terminate();
      close();
    },
  };
}
