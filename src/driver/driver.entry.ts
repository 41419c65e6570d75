// The host loads the top page anew for each spec, so this bundle's state, its libraries' included, is one spec's.
import { createBirpc } from 'birpc';
import { SOCKET_PARAMETER } from '../protocol/rpc.ts';
import type { HostMethods, PageMethods } from '../protocol/rpc.ts';
import { decodeMessage, encodeMessage } from '../protocol/wire.ts';
import { serveBridge } from './pages/origin/serve-bridge.ts';
import { runSpec } from './run-spec.ts';

function connect(socketUrl: string): void {
  const socket = new WebSocket(socketUrl);
  // The driver's features add their callbacks to these.
  const methods = { runSpec: (request) => runSpec(request, host, methods) } as PageMethods;
  const host = createBirpc<HostMethods, PageMethods>(methods, {
    post: (data: string) => socket.send(data),
    on: (receive) => socket.addEventListener('message', (event) => receive(event.data)),
    serialize: encodeMessage,
    deserialize: decodeMessage,
    eventNames: ['report'],
    timeout: -1,
  });
}

const socketUrl = new URLSearchParams(location.hash.slice(1)).get(SOCKET_PARAMETER);
if (socketUrl) connect(socketUrl);
// In a frame of another origin, the driver runs that origin's `cy.origin()` callbacks.
else if (window !== top) serveBridge();
