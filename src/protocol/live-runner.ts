import type { AttemptKey, Point, RunnerCommands } from './runner-rpc.ts';
import type { RunnerState } from './runner-state.ts';
import type { Rectangle, Size } from './screenshots.ts';
import type { LiveTrace } from './trace.ts';

/** The runner's views find their `LiveRunner` under this key of the window. */
export const RUNNER_HOOK = '__leylandRunner';

/** The app's frame, as it is shown. */
export interface AppView {
  viewport: Size;
  scale: number;
  /** From the top left of the area that the views gave it. */
  offset: Point;
  /** Missing for a component. */
  url?: string;
}

export interface LiveState {
  /** Missing until the host has answered. */
  session?: RunnerState;
  /** True once the host has gone. */
  isCutOff: boolean;
  app?: AppView;
  /** Set while a test waits to be resumed. `next` names the command that a step would run. */
  pause?: { next?: string };
}

export interface QueryMatch {
  /** As a spec would have it. */
  query: string;
  count: number;
  /** Of the first matches, in the app's viewport. */
  boxes: Rectangle[];
  /** Why the query cannot be tried. */
  problem?: string;
}

/** Points are in the app's viewport. */
export interface Playground {
  /** The best query for the element there. */
  pick(point: Point): QueryMatch | undefined;
  /** Tries a selector, or a chain of queries that starts with `cy.`. */
  match(text: string): QueryMatch;
  scroll(point: Point, distance: Point): void;
}

export type ShownTrace = Pick<LiveTrace, 'trace' | 'subscribe' | 'loadAsset' | 'print'>;

/** All that the runner's views know and can do. They share a page with the driver, and never touch it. */
export interface LiveRunner extends RunnerCommands {
  getState(): LiveState;
  subscribe(onChange: () => void): () => void;
  /** Holds the running test before its next command. */
  pause(): void;
  step(): void;
  resume(): void;
  /** Gives the app's frame this part of the window. */
  placeApp(area: Rectangle): void;
  /** What is not in this page is fetched, and subscribers are told when it has come. */
  traceOf(key: AttemptKey): ShownTrace | undefined;
  playground(): Playground;
}
