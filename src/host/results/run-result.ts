import type { BrowserInfo } from '../../protocol/browser.ts';
import type { TestError, TestResult } from '../../protocol/results.ts';
import type { SpecFile, TestingType } from '../../protocol/spec.ts';
import type { SnapshotOutcome } from '../../protocol/visual.ts';

export interface SavedScreenshot {
  /** Absolute. */
  path: string;
  name: string | null;
  /** ISO 8601. */
  takenAt: string;
  width: number;
  height: number;
}

export interface SpecResult {
  spec: SpecFile;
  /** Milliseconds since the epoch. */
  startedAt: number;
  duration: number;
  tests: TestResult[];
  /** The spec could not load or was cut short. Counts as one failure. */
  error?: TestError;
  screenshots: SavedScreenshot[];
  /** Missing when the spec took none. */
  snapshots?: SnapshotOutcome[];
  /** `.only` left tests out. */
  isExclusive?: boolean;
  /** Absolute. */
  video?: string;
  warnings: string[];
}

export interface RunStart {
  testingType: TestingType;
  browser: BrowserInfo;
  /** In the order in which they are reported. */
  specs: SpecFile[];
  workers: number;
}

export interface RunResult {
  testingType: TestingType;
  /** Missing when there was no spec to run. */
  browser?: BrowserInfo;
  /** Milliseconds since the epoch. */
  startedAt: number;
  duration: number;
  specs: SpecResult[];
  /** Why the run ended before its last spec, such as a signal. It then never exits with 0. */
  interruption?: string;
  /** Baselines that no test uses any more, relative to the project root. */
  unusedSnapshots?: string[];
}
