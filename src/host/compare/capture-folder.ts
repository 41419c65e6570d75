import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { CapturedAttempt } from '../../protocol/capture.ts';
import type { TestState } from '../../protocol/results.ts';
import { UserError } from '../errors/user-error.ts';
import { readJsonSync } from '../files/read-text.ts';

export const CAPTURE_VERSION = 1;
export const CAPTURE_FORMAT = 'leyland-capture';
export const MANIFEST = 'capture.json';
export const IMAGES_FOLDER = 'images';

/** Images are named by their content, so equal names mean equal images. */
export const IMAGE_NAME = /^[\da-f]{32}\.png$/;

export type Step = CapturedAttempt['steps'][number];

export interface CapturedTest {
  /** Relative to the project root. */
  spec: string;
  /** Empty for the failure of a whole spec. */
  titlePath: string[];
  state: TestState;
  steps: Step[];
}

/** The content of `capture.json`. */
export interface Capture {
  format: typeof CAPTURE_FORMAT;
  version: number;
  baseUrl: string | null;
  /** Why the run ended before its last spec. */
  interruption?: string;
  tests: CapturedTest[];
}

const isText = (value: unknown): value is string => typeof value === 'string';

function isStep(step: Partial<Step> | null): boolean {
  return isText(step?.command) && isText(step.text) && isText(step.image) && IMAGE_NAME.test(step.image);
}

function isTest(test: Partial<CapturedTest> | null): boolean {
  const { spec, state, titlePath, steps } = test ?? {};
  const hasTitles = Array.isArray(titlePath) && titlePath.every(isText);
  return isText(spec) && isText(state) && hasTitles && Array.isArray(steps) && steps.every(isStep);
}

/** Reads what `run --capture` wrote. The folder may come from another machine, so nothing in it is trusted. */
export function readCapture(folder: string): Capture {
  const file = join(folder, MANIFEST);
  const notOne = (reason: string): UserError =>
    new UserError(`${folder} is not a capture: ${reason}. Make one with \`leyland run --capture <folder>\`.`);
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw notOne(stats ? 'it is not a folder' : 'the folder does not exist');
  if (!existsSync(file)) throw notOne(`it holds no ${MANIFEST}`);

  const capture = readJsonSync(file) as Partial<Capture> | null;
  if (capture?.format !== CAPTURE_FORMAT || typeof capture.version !== 'number')
    throw notOne(`its ${MANIFEST} is not Leyland's`);
  if (capture.version > CAPTURE_VERSION) {
    throw new UserError(
      `${file} has version ${capture.version}, from a newer Leyland; this one reads up to ${CAPTURE_VERSION}. Upgrade leyland.`,
    );
  }
  if (!Array.isArray(capture.tests) || !capture.tests.every(isTest))
    throw notOne(`its ${MANIFEST} is damaged`);
  return capture as Capture;
}
