// The top page: it outlives specs, keeps the connection to the host, and makes a new driver for each spec.
import { createBirpc } from 'birpc';
import { ASSET_PATH, SOCKET_PARAMETER } from '../protocol/rpc.ts';
import type { DriverCallbacks, HostMethods, PageMethods } from '../protocol/rpc.ts';
import { decodeMessage, encodeMessage } from '../protocol/wire.ts';
import type * as SpecDriver from './run-spec.ts';

type DriverFactory = (exports: object) => typeof SpecDriver;

function loadDriverFactory(): Promise<DriverFactory> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `${ASSET_PATH}spec-driver.js`;
    script.onload = () => resolve(Reflect.get(window, 'leylandDriverFactory') as DriverFactory);
    script.onerror = () => reject(new Error(`The driver could not be loaded from ${script.src}`));
    document.head.append(script);
  });
}

function connect(socketUrl: string): void {
  const factory = loadDriverFactory();
  const socket = new WebSocket(socketUrl);
  let callbacks: Partial<DriverCallbacks> = {};

  const runSpec: PageMethods['runSpec'] = async (request) => {
    const specDriver = (await factory)({});
    try {
      return await specDriver.runSpec(request, host, callbacks);
    } finally {
      callbacks = {};
    }
  };

  // A callback that arrives between specs has nobody left to answer it.
  const methods = new Proxy({} as PageMethods, {
    get: (_target, name) => (name === 'runSpec' ? runSpec : (Reflect.get(callbacks, name) ?? (() => undefined))),
  });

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
