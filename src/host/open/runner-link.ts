import { type BirpcReturn, createBirpc } from 'birpc';
import type { WebSocket } from 'ws';
import {
  RUNNER_PARAMETER,
  type RunnerHostMethods,
  type RunnerPageMethods,
} from '../../protocol/runner-rpc.ts';
import { type RunnerState, type RunnerUpdate, updateRunner } from '../../protocol/runner-state.ts';
import { decodeMessage, encodeMessage } from '../../protocol/wire.ts';
import { expectSocket } from '../server/page-socket.ts';
import type { Server } from '../server/server.ts';

type RemotePage = BirpcReturn<RunnerPageMethods, RunnerHostMethods>;

/** The runner's state, and the line to the page that shows it. The state outlives every load of that page. */
export class RunnerLink {
  state: RunnerState;
  readonly methods = {} as RunnerHostMethods;
  readonly #server: Server;
  #page?: RemotePage;
  #cancelInvitation?: () => void;

  constructor(server: Server, state: RunnerState) {
    this.#server = server;
    this.state = state;
  }

  /** Missing between two loads, and after a crash. */
  get page(): RemotePage | undefined {
    return this.#page?.$closed ? undefined : this.#page;
  }

  /** Adds to the URL of a top page the address at which it may connect, once. */
  invite(pageUrl: string): string {
    const url = new URL(pageUrl);
    const expected = expectSocket(this.#server, url.origin);
    this.#cancelInvitation?.();
    this.#cancelInvitation = expected.cancel;
    void expected.connected.then((socket) => this.#welcome(socket));
    return `${pageUrl}${url.hash ? '&' : '#'}${RUNNER_PARAMETER}=${encodeURIComponent(expected.url)}`;
  }

  update(update: RunnerUpdate): void {
    this.state = updateRunner(this.state, update);
    void this.page?.update(update);
  }

  set(state: Partial<RunnerState>): void {
    this.update({ type: 'state', state });
  }

  #welcome(socket: WebSocket): void {
    const page = createBirpc<RunnerPageMethods, RunnerHostMethods>(this.methods, {
      post: (text: string) => socket.send(text),
      on: (receive) => socket.on('message', (data) => receive(data.toString())),
      serialize: encodeMessage,
      deserialize: decodeMessage,
      eventNames: ['setState', 'update'],
      timeout: -1,
    });
    const close = (): void => page.$close(new Error("The runner's page has gone."));
    socket.on('close', close).on('error', close);
    this.#page = page;
    void page.setState(this.state);
  }
}
