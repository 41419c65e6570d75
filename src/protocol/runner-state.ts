import type { AttemptResult, TestError, TestState } from './results.ts';
import type { TestingType } from './spec.ts';

export interface SpecChoice {
  /** Relative to the project root. */
  spec: string;
  /** The title paths of the tests to run; by default all. */
  tests?: string[][];
}

export interface ListedSpec {
  spec: string;
  /** Missing until it has run. */
  state?: 'passed' | 'failed';
  /** The tests that failed, or that a failure kept from running, when they were last tried. */
  failedTests: string[][];
}

export interface LiveTest {
  id: string;
  titlePath: string[];
  state: TestState | 'queued' | 'running';
  /** Those that have ended. */
  attempts: AttemptResult[];
}

export interface SpecRun extends SpecChoice {
  phase: 'queued' | 'loading' | 'running' | 'ended' | 'stopped';
  plan: LiveTest[];
  /** Why the spec could not load or was cut short. */
  error?: TestError;
  warnings: string[];
}

export interface RunnerState {
  projectName: string;
  /** Both are missing while the config does not load. */
  testingType?: TestingType;
  specPattern?: string[];
  /** What keeps every spec from running. */
  problem?: string;
  warnings: string[];
  isWatching: boolean;
  testsKept: number;
  specs: ListedSpec[];
  /** The chosen specs, in the order in which they run. */
  runs: SpecRun[];
  /** The views' own settings. The page's storage belongs to the app, so the host keeps them. */
  preferences: Record<string, string>;
}

export type RunnerUpdate =
  | { type: 'state'; state: Partial<RunnerState> }
  | { type: 'run'; spec: string; run: Partial<SpecRun> }
  | { type: 'test'; spec: string; test: LiveTest };

export const isUnfinished = ({ phase }: SpecRun): boolean => phase !== 'ended' && phase !== 'stopped';

/** A new state, in which what did not change keeps its identity. */
export function updateRunner(state: RunnerState, update: RunnerUpdate): RunnerState {
  if (update.type === 'state') return { ...state, ...update.state };
  const change = (run: SpecRun): Partial<SpecRun> =>
    update.type === 'run'
      ? update.run
      : { plan: run.plan.map((test) => (test.id === update.test.id ? update.test : test)) };
  return {
    ...state,
    runs: state.runs.map((run) => (run.spec === update.spec ? { ...run, ...change(run) } : run)),
  };
}
