import type { Log } from '../log/log.ts';
import { isObject } from '../values.ts';
import type { UserFunction } from '../values.ts';

export type SubjectType = 'optional' | 'element' | 'window' | 'document';

export interface CommandOptions {
  prevSubject?: boolean | SubjectType | SubjectType[];
  /** Assertions are run, and retried, by the command before them. */
  type?: 'assertion';
}

export interface CommandDefinition extends CommandOptions {
  name: string;
  fn: UserFunction;
  query: boolean;
  /** A query that begins its chain anew, whatever it is chained to. */
  ignoresSubject?: boolean;
  /** Built-in commands keep their own deadlines; a user's get `defaultCommandTimeout`. */
  builtIn: boolean;
}

export type QueryFunction = (subject: unknown) => unknown;

/** What must exist when no assertion follows: any elements yielded, the subject itself, or nothing. */
export type Existence = 'dom' | 'subject' | 'none' | false | null;

export interface CommandAttributes {
  [key: string]: unknown;
  name: string;
  args: unknown[];
  type: 'parent' | 'child' | 'dual' | 'assertion';
  query: boolean;
  chainerId: string;
  logs: Log[];
  prev?: Command;
  next?: Command;
  subject?: unknown;
  timeout?: number;
  onFail?: (error: Error) => void;
  ensureExistenceFor?: Existence;
  prevSubject?: CommandOptions['prevSubject'];
}

export interface Invocation {
  args: unknown[];
  chainerId: string;
  /** Called on `cy` itself rather than on a chain. */
  startsChain: boolean;
}

function typeOf({ type, prevSubject }: CommandOptions): CommandAttributes['type'] {
  if (type) return type;
  if (!prevSubject) return 'parent';
  return [prevSubject].flat().includes('optional') ? 'dual' : 'child';
}

let lastId = 0;

/** One queued call. Plugins read and write it through `get`, `set`, `attributes` and `state`. */
export class Command {
  readonly definition: CommandDefinition;
  readonly startsChain: boolean;
  readonly attributes: CommandAttributes;
  /** Its stack is formatted only if the command fails. */
  readonly callSite: Error = new Error();
  state: 'queued' | 'pending' | 'passed' | 'failed' | 'skipped' = 'queued';

  constructor(definition: CommandDefinition, { args, chainerId, startsChain }: Invocation) {
    const { name, query } = definition;
    this.definition = definition;
    this.startsChain = startsChain;
    this.attributes = {
      id: `cmd-${++lastId}`,
      name,
      args,
      query,
      chainerId,
      type: typeOf(definition),
      logs: [],
    };
  }

  get<Key extends keyof CommandAttributes>(key: Key): CommandAttributes[Key] {
    return this.attributes[key];
  }

  set(values: Partial<CommandAttributes>): this;
  set<Key extends keyof CommandAttributes>(key: Key, value: CommandAttributes[Key]): this;
  set(key: string | Partial<CommandAttributes>, value?: unknown): this {
    Object.assign(this.attributes, isObject(key) ? key : { [key]: value });
    return this;
  }

  is(type: string): boolean {
    return this.attributes.type === type;
  }

  skip(): this {
    this.state = 'skipped';
    return this;
  }

  hasPreviouslyLinkedCommand(): boolean {
    return this.attributes.prev?.get('chainerId') === this.attributes.chainerId;
  }

  getLastLog(): Log | undefined {
    return this.attributes.logs.findLast((log) => !log.attributes.event);
  }
}
