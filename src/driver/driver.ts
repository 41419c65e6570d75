import type { BirpcReturn } from 'birpc';
import type { DriverCallbacks, HostMethods, PageMethods } from '../protocol/rpc.ts';
import type { SpecRequest } from '../protocol/spec.ts';
import type { ConfigStore } from './api/config-store.ts';
import type { Cy, CypressApi } from './api/globals.ts';
import type { EventBus } from './api/event-bus.ts';
import type { Frames } from './frames/frames.ts';
import type { PageActivity } from './frames/page-activity.ts';
import type { CommandLog } from './log/command-log.ts';
import type { Aliases } from './queue/aliases.ts';
import type { CommandQueue } from './queue/command-queue.ts';
import type { CommandRegistry } from './queue/command-registry.ts';
import type { Lifecycle } from './runner/lifecycle.ts';
import type { TestState } from './runner/test-state.ts';
import type { Tracer } from './trace/tracer.ts';

export type HostClient = BirpcReturn<HostMethods, PageMethods>;

/** The state of one spec's run. Features get it once, in their `install` function. */
export interface Driver {
  readonly request: SpecRequest;
  /** The public globals. A feature adds its own members with `Object.assign`. */
  readonly Cypress: CypressApi;
  readonly cy: Cy;
  readonly host: HostClient;
  /** Features put the functions here that the host calls back. */
  readonly callbacks: Partial<DriverCallbacks>;
  readonly config: ConfigStore;
  readonly events: EventBus;
  readonly lifecycle: Lifecycle;
  readonly frames: Frames;
  readonly activity: PageActivity;
  readonly commands: CommandRegistry;
  readonly queue: CommandQueue;
  readonly aliases: Aliases;
  readonly log: CommandLog;
  readonly test: TestState;
  readonly trace: Tracer;
  /** Whether the Cypress version being followed is this one or later, such as `follows('15.10')`. */
  follows(version: string): boolean;
  /** Prints a warning in the terminal, once per spec. For options that have no effect here. */
  warn(message: string): void;
}
