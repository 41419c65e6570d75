import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.js';

type Commands = ProtocolMapping.Commands;
type Events = ProtocolMapping.Events;

/** The DevTools protocol of one target, or of the browser itself. */
export interface CdpSession {
  send<Method extends keyof Commands>(
    method: Method,
    ...params: Commands[Method]['paramsType']
  ): Promise<Commands[Method]['returnType']>;
  /** Returns a function that removes the listener. */
  on<Event extends keyof Events>(event: Event, listener: (...params: Events[Event]) => void): () => void;
  /** The session of a target attached with `flatten: true`, or with no id that of the browser. */
  session(sessionId?: string): CdpSession;
  /** The page's browser context, for the `Browser.*` and `Storage.*` commands that take one. */
  readonly browserContextId?: string;
}
