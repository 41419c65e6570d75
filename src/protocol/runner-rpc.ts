import type { SourceLocation } from './report.ts';
import type { RunnerState, RunnerUpdate, SpecChoice } from './runner-state.ts';
import type { Size } from './screenshots.ts';
import type { Trace } from './trace.ts';

/** The runner finds the URL of its own WebSocket under this key in the page's fragment. */
export const RUNNER_PARAMETER = 'runner';

/** The host calls the function under this key through DevTools, which works even at a breakpoint. */
export const PROBE_HOOK = '__leylandProbe';

export interface Point {
  x: number;
  y: number;
}

export interface AttemptKey {
  spec: string;
  testId: string;
  attempt: number;
}

/** A trace that outlives the page in which it was recorded. */
export interface KeptTrace {
  key: AttemptKey;
  trace: Trace;
  /** The `data:` URL of each of its assets. */
  files: Record<string, string | undefined>;
}

export const nameOfAttempt = ({ spec, testId, attempt }: AttemptKey): string =>
  `${testId} ${attempt} ${spec}`;

/** For tests beyond `numTestsKeptInMemory`, which keep only their command log. */
export function withoutSnapshots(trace: Trace): Trace {
  const strip = <Entry>(entries: Entry[]): Entry[] => entries.map((entry) => ({ ...entry, snapshots: [] }));
  return {
    ...trace,
    steps: strip(trace.steps),
    requests: strip(trace.requests),
    console: strip(trace.console),
    nodes: [],
    assets: {},
    notes: ['Its snapshots were dropped to save memory. Raise `numTestsKeptInMemory` to keep them.'],
  };
}

/** What a person may ask of the host. */
export interface RunnerCommands {
  run(choices: SpecChoice[]): void;
  stop(): void;
  setPreference(name: string, value: string): void;
  openInEditor(location: SourceLocation): Promise<void>;
}

export interface RunnerHostMethods extends RunnerCommands {
  keepTrace(trace: KeptTrace): void;
  findTrace(key: AttemptKey): KeptTrace | undefined;
  /** Says that a command which may write files begins or ends, so that what it writes reruns nothing. */
  setWriting(isWriting: boolean): void;
}

export interface Exposure {
  /** Where the real pointer has to go to stay over the same part of the app. */
  pointer?: Point;
  /** The window that a capture needs, if this one is too small or has another pixel ratio. */
  window?: Size;
}

export interface RunnerPageMethods {
  setState(state: RunnerState): void;
  update(update: RunnerUpdate): void;
  /** Ends the running test and leaves the app as it is. False if no spec is running here. */
  stopSpec(): boolean;
  /** Ends the running test and removes the app, to make way for another run. */
  release(): void;
  /** Puts the app where a headless run has it: unscaled, at the top left, and under nothing. */
  beginCapture(pointer: Point | null): Exposure;
  /** Puts the app back. It hears nothing of the pointer until `endCapture`. */
  restoreApp(): void;
  endCapture(): Promise<void>;
}
