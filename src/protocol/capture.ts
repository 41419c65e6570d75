import type { CapturedImage } from './visual.ts';

/** `comparison` is one side of `leyland compare`, whose snapshot commands neither read nor write baselines. */
export type CaptureMode = 'run' | 'comparison';

/** An element as one command of a test found it or left it. */
export interface CapturedStep {
  /** The chain up to that command, such as `get(".card").find("button").click()`. */
  command: string;
  /** The start of the element's text. */
  text: string;
}

export interface CapturedAttempt {
  testId: string;
  /** Each `image` is a name that `saveStepImage` gave. */
  steps: (CapturedStep & { image: string })[];
}

/** For `run --capture`. */
export interface CaptureMethods {
  /** Joins tiles from `captureTile` into a file, and resolves with its name. */
  saveStepImage(image: CapturedImage): Promise<string>;
  /** Replaces the steps of any earlier attempt at the test. */
  saveCapturedAttempt(attempt: CapturedAttempt): Promise<void>;
}
