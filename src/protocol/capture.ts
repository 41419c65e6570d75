import type { TraceSnapshot } from './trace-dom.ts';
import type { AssetLoader, Trace } from './trace.ts';
import type { VisualRecord } from './visual-record.ts';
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
  saveStepImage(image: CapturedImage, record: VisualRecord): Promise<string>;
  /** Replaces the steps of any earlier attempt at the test. */
  saveCapturedAttempt(attempt: CapturedAttempt): Promise<void>;
}

/** What the snapshots of one attempt's steps refer to. */
export type StepPages = Pick<Trace, 'nodes' | 'assets'>;

export interface StepSource extends StepPages {
  load: AssetLoader;
  /** Where to find an asset that is not stored, by its reference. */
  liveUrls: Record<string, string>;
}

/** The UI's replay, as a bundle for the driver. */
export interface StepReplayer<Frame, Marked> {
  createFrame(): Frame;
  /** Resolves with the snapshot's first marked element, once the page is as it was. */
  show(frame: Frame, snapshot: TraceSnapshot, source: StepSource): Promise<Marked | undefined>;
}
