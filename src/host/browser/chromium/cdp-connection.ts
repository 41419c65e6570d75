import { EventEmitter } from 'node:events';
import type { CdpSession } from './cdp-session.ts';
import type { Transport } from './transport.ts';

interface Message {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: { sessionId?: string };
  result?: unknown;
  error?: { code: number; message: string; data?: string };
}

interface Call {
  method: string;
  sessionId?: string;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** One connection to a browser, shared by the sessions of all its targets. */
export class CdpConnection {
  isOpen = true;
  readonly #transport: Transport;
  readonly #calls = new Map<number, Call>();
  readonly #events = new EventEmitter().setMaxListeners(0);
  #lastId = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
    transport.listen(
      (text) => this.#receive(JSON.parse(text) as Message),
      () => this.close(),
    );
  }

  session(sessionId?: string, browserContextId?: string): CdpSession {
    return {
      browserContextId,
      send: (method, ...[params]) => this.#send(method, params, sessionId) as Promise<never>,
      on: (event, listener) => this.#on(`${sessionId}:${event}`, listener as () => void),
      session: (id) => this.session(id, browserContextId),
    };
  }

  /** Returns a function that removes the listener. */
  onClose(listener: () => void): () => void {
    return this.#on('close', listener);
  }

  /** Fails the calls that a crashed or closed target will never answer. */
  abandon(sessionId: string | undefined, reason: string): void {
    for (const [id, call] of this.#calls) {
      if (sessionId !== undefined && call.sessionId !== sessionId) continue;
      this.#calls.delete(id);
      call.reject(new Error(`${call.method} failed: ${reason}`));
    }
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#transport.close();
    this.#events.emit('close');
    this.abandon(undefined, 'the browser has closed');
  }

  #on(name: string, listener: () => void): () => void {
    this.#events.on(name, listener);
    return () => void this.#events.off(name, listener);
  }

  #send(method: string, params: unknown, sessionId?: string): Promise<unknown> {
    if (!this.isOpen) return Promise.reject(new Error(`${method} failed: the browser has closed`));
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { method, sessionId, resolve, reject });
      this.#transport.send(JSON.stringify({ id, method, params, sessionId }));
    });
  }

  #receive({ id, sessionId, method, params, result, error }: Message): void {
    if (id === undefined) {
      this.#events.emit(`${sessionId}:${method}`, params);
      if (method === 'Target.detachedFromTarget' && params?.sessionId) {
        this.abandon(params.sessionId, 'the page has closed');
      }
      return;
    }
    const call = this.#calls.get(id);
    this.#calls.delete(id);
    if (!error) return call?.resolve(result);
    const detail = error.data ? ` (${error.data})` : '';
    call?.reject(new Error(`${call.method} failed: ${error.message}${detail}`));
  }
}
