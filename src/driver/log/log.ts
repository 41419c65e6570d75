import { clip } from '../../protocol/secrets.ts';
import type { Point } from '../../protocol/trace-dom.ts';
import { inspect } from '../dom/inspect.ts';
import { isFunction, isObject } from '../values.ts';

export type LogState = 'pending' | 'passed' | 'failed';

/** What `Cypress.log` takes. Plugins add keys of their own. */
export interface LogAttributes {
  [key: string]: unknown;
  name?: string;
  displayName?: string;
  /** A function is called only if someone reads the message. */
  message?: unknown;
  $el?: unknown;
  /** Where the pointer acted, in the app's viewport. */
  coords?: Point;
  consoleProps?: () => unknown;
  /** May give a `message` to show in place of the entry's own. */
  renderProps?: () => unknown;
  /** `command` unless the entry is a row in the table of routes, or that of spies and stubs. */
  instrument?: 'command' | 'route' | 'agent';
  /** Later entries are nested in this one, until its `endGroup`. */
  groupStart?: boolean;
  hidden?: boolean;
  /** The entry is complete as soon as it is made. */
  end?: boolean;
  /** False when the entry's owner ends it, not the end of the command. */
  autoEnd?: boolean;
}

/** Whom an entry tells what happens to it. */
export interface LogListener {
  onChange(log: Log): void;
  onSnapshot(log: Log, name: string | undefined): void;
  onGroupEnd(log: Log): void;
}

const LONGEST_MESSAGE = 2000;

const NO_RENDER_PROPS = (): object => ({});

export function printMessage(message: unknown): string {
  const parts = Array.isArray(message) ? message : [message];
  const text = parts
    .filter((part) => part !== undefined && !isFunction(part))
    .map((part) => (typeof part === 'string' ? part : inspect(part)))
    .join(', ');
  return clip(text, LONGEST_MESSAGE);
}

/**
 * Plugins read an entry's details under `props` since Cypress 13, and at the top before it. Returns a reader of the
 * plain details. Both keep to what is given now, since a plugin's next `consoleProps` may call this one.
 */
function wrapConsoleProps(attributes: LogAttributes): () => unknown {
  const given = attributes.consoleProps;
  const read = (): unknown => (isFunction(given) ? given.call(attributes) : given);
  attributes.consoleProps = (): object => {
    const props = read() ?? {};
    return { ...props, name: attributes.name, type: attributes.event ? 'event' : 'command', props };
  };
  return read;
}

/** One entry of the command log. */
export class Log {
  readonly attributes: LogAttributes & { state: LogState };
  /** Missing for an entry that is not shown. */
  readonly #listener: LogListener | undefined;
  /** Gives `consoleProps` as its author wrote them. */
  #details: () => unknown;

  constructor(attributes: LogAttributes, listener?: LogListener) {
    this.attributes = { state: attributes.end ? 'passed' : 'pending', ...attributes };
    this.attributes.renderProps ??= NO_RENDER_PROPS;
    this.#listener = listener;
    this.#details = wrapConsoleProps(this.attributes);
  }

  get details(): unknown {
    return this.#details();
  }

  get message(): string {
    const { message } = this.attributes;
    try {
      return printMessage(isFunction(message) ? message() : message);
    } catch {
      // By the time that it is read, a value may be a proxy that has been revoked.
      return '[Unreadable]';
    }
  }

  get(key?: string): unknown {
    if (key === undefined) return this.toJSON();
    return key === 'message' ? this.message : this.attributes[key];
  }

  set(key: string | LogAttributes, value?: unknown): this {
    const changes = isObject(key) ? key : { [key]: value };
    Object.assign(this.attributes, changes);
    if ('consoleProps' in changes) this.#details = wrapConsoleProps(this.attributes);
    this.#listener?.onChange(this);
    return this;
  }

  /** Records the page as it is now, to show beside this entry. An entry also does so when it ends. */
  snapshot(name?: string): this {
    this.#listener?.onSnapshot(this, typeof name === 'string' ? name : undefined);
    return this;
  }

  end(): this {
    return this.attributes.state === 'pending' ? this.set({ state: 'passed', ended: true }) : this;
  }

  finish(): this {
    return this.end();
  }

  endGroup(): this {
    this.#listener?.onGroupEnd(this);
    return this.end();
  }

  error(error: unknown): this {
    return this.set({ state: 'failed', ended: true, error, err: error });
  }

  /** Reads an attribute that may be a function, such as `consoleProps`. */
  invoke(key: string): unknown {
    const value = this.attributes[key];
    return isFunction(value) ? value.call(this.attributes) : value;
  }

  /** The plain form that `log:added` and `log:changed` listeners get. */
  toJSON(): Record<string, unknown> {
    return {
      ...this.attributes,
      message: this.message,
      consoleProps: this.invoke('consoleProps'),
      renderProps: this.invoke('renderProps') ?? {},
    };
  }
}
