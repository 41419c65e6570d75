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
  consoleProps?: () => unknown;
  hidden?: boolean;
  /** The entry is complete as soon as it is made. */
  end?: boolean;
  /** False when the entry's owner ends it, not the end of the command. */
  autoEnd?: boolean;
}

const LONGEST_MESSAGE = 2000;

function printMessage(message: unknown): string {
  const parts = Array.isArray(message) ? message : [message];
  return parts
    .filter((part) => part !== undefined && !isFunction(part))
    .map((part) => (typeof part === 'string' ? part : inspect(part)))
    .join(', ')
    .slice(0, LONGEST_MESSAGE);
}

/** One entry of the command log. */
export class Log {
  readonly attributes: LogAttributes & { state: LogState };
  readonly #onChange: (log: Log) => void;

  constructor(attributes: LogAttributes, onChange: (log: Log) => void) {
    this.attributes = { state: attributes.end ? 'passed' : 'pending', ...attributes };
    this.#onChange = onChange;
  }

  get message(): string {
    const { message } = this.attributes;
    return printMessage(isFunction(message) ? message() : message);
  }

  get(key?: string): unknown {
    if (key === undefined) return this.toJSON();
    return key === 'message' ? this.message : this.attributes[key];
  }

  set(key: string | LogAttributes, value?: unknown): this {
    Object.assign(this.attributes, isObject(key) ? key : { [key]: value });
    this.#onChange(this);
    return this;
  }

  /** Marks a moment of the DOM to show beside this entry. A headless run shows none, so none is taken. */
  snapshot(_name?: string, _options?: object): this {
    return this;
  }

  end(): this {
    return this.attributes.state === 'pending' ? this.set({ state: 'passed', ended: true }) : this;
  }

  finish(): this {
    return this.end();
  }

  endGroup(): this {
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
      consoleProps: this.invoke('consoleProps') ?? {},
      renderProps: this.invoke('renderProps') ?? {},
    };
  }
}
