import type { AttemptResult, TestError, TestState } from './results.ts';
import type { ReviewData } from './review.ts';
import type { TestingType } from './spec.ts';

export const REPORT_VERSION = 1;

/** Lies in the report's folder. */
export const MEDIA_FOLDER = 'media';

const MEDIA_FILE_NAME = new RegExp(`^${MEDIA_FOLDER}/[0-9a-f]+\\.(png|jpe?g|webp|gif|mp4|webm)$`);

export const isMediaFileName = (name: string): boolean => MEDIA_FILE_NAME.test(name);

/** A picture or a video. */
export interface ReportMedia {
  /** Relative to the report's folder. */
  file: string;
  name: string;
}

export interface ReportAttempt extends AttemptResult {
  screenshots?: ReportMedia[];
}

/** It has no source text, which may hold what a test keeps out of its log. */
export interface ReportTest {
  id: string;
  titlePath: string[];
  state: TestState;
  attempts: ReportAttempt[];
}

export interface ReportSpec {
  /** Relative to the project root. */
  path: string;
  duration: number;
  tests: ReportTest[];
  /** The spec could not load or was cut short. */
  error?: TestError;
  warnings: string[];
  video?: ReportMedia;
}

/** The data in `report/index.html`. */
export interface ReportData {
  version: number;
  /** Absolute, with forward slashes, on the machine that wrote the report. */
  projectRoot: string;
  testingType: TestingType;
  /** Its name and major version. */
  browser?: string;
  shard?: { index: number; total: number };
  /** Milliseconds since the epoch. */
  startedAt: number;
  duration: number;
  specs: ReportSpec[];
  /** Missing when the run took no snapshots. */
  review?: ReviewData;
  /** Why the run ended before its last spec. */
  interruption?: string;
  /** The run has begun and has written no results: it is still going, or it was killed. */
  isUnfinished?: boolean;
  /** Set by `leyland report`, whose server then answers the page's calls. */
  isServed?: boolean;
}

/** Calls the server of `leyland report`. Rejects with a message that is ready to show. */
export type Api = (name: string, body?: unknown) => Promise<unknown>;

export interface SourceLocation {
  /** Relative to the project root. */
  file: string;
  line: number;
  column: number;
}

/** Throws a message that is ready to show if `value` is not a report that this release can read. */
export function checkReportData(value: unknown): ReportData {
  const data = (value ?? {}) as Partial<ReportData>;
  if (typeof data.version === 'number' && data.version > REPORT_VERSION) {
    throw new Error(
      `The report is of version ${data.version}, newer than this Leyland reads (${REPORT_VERSION}). Update Leyland to open it.`,
    );
  }
  const isTest = (test?: ReportTest): boolean =>
    Array.isArray(test?.titlePath) && Array.isArray(test.attempts);
  const isSpec = (spec?: ReportSpec): boolean =>
    typeof spec?.path === 'string' &&
    Array.isArray(spec.warnings) &&
    Array.isArray(spec.tests) &&
    spec.tests.every(isTest);
  if (data.version !== REPORT_VERSION || !Array.isArray(data.specs) || !data.specs.every(isSpec))
    throw new Error('The report is damaged. Download it again, or run the tests again.');
  return data as ReportData;
}
