import type { TaskCall } from '../../protocol/files.ts';

export const NODE_EVENTS = [
  'before:run',
  'after:run',
  'before:spec',
  'after:spec',
  'after:screenshot',
  'before:browser:launch',
  'after:browser:launch',
  'file:preprocessor',
  'dev-server:start',
  'task',
] as const;

export type NodeEvent = (typeof NODE_EVENTS)[number];

/** @cypress/code-coverage merges into one file, so all workers call these on one instance, in turn. */
export const SHARED_TASKS = ['resetCoverage', 'combineCoverage', 'coverageReport'];

/** The handlers of one call of `setupNodeEvents`. A worker has its own, since handlers may keep state. */
export interface Plugins {
  has(event: NodeEvent): boolean;
  /**
   * Calls the event's handlers and resolves with what they returned, or undefined. A handler that throws
   * rejects with a `UserError`. Only the project's own instance takes arguments that are not plain data.
   */
  emit(event: Exclude<NodeEvent, 'task'>, ...args: unknown[]): Promise<unknown>;
  readonly taskNames: readonly string[];
  /** Rejects if the task throws, exits its process or outlasts the call's `timeout`. */
  runTask(name: string, call: TaskCall): Promise<unknown>;
  close(): Promise<void>;
}
