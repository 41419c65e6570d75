import type { ElementQuery } from './element-query.ts';
import type { HarEntry } from './har.ts';

export const RECORDING_FORMAT = 'leyland-recording';
export const RECORDING_VERSION = 1;

/** Leyland's own marks, and those that pages already carry for other recorders. */
export const PRIVATE_SELECTOR = [
  '[data-private], [data-leyland-private], [data-leyland-mask], [data-secret], [data-sensitive], [data-redact], .leyland-private',
  '.rr-mask, .rr-block, .fs-mask, .fs-exclude, .ph-no-capture, .sentry-mask, [data-sentry-mask], [data-hj-suppress]',
].join(', ');

/** Whether `window.open()` with this target loads the page in place. */
export function staysInTab(target: unknown): boolean {
  return target === '_self' || target === '_top' || target === '_parent';
}

/** What a visit started from. */
export interface Conditions {
  url: string;
  /** In milliseconds since the epoch, as all times here are. */
  now: number;
  timeZone: string;
  locale: string;
  /** Of `Math.random()`. */
  seed: number;
  viewport: { width: number; height: number };
  localStorage: Record<string, string>;
  sessionStorage: Record<string, string>;
  cookies: Record<string, string>;
}

export type Modifier = 'ctrl' | 'alt' | 'shift' | 'meta';

export interface ClickAction {
  type: 'click' | 'dblclick' | 'rightclick';
  target: ElementQuery;
  modifiers?: Modifier[];
  /** From the element's corner, where its centre would not do. */
  at?: { x: number; y: number };
}

export interface TypeAction {
  type: 'type';
  target: ElementQuery;
  /** What was typed after the field's content, or in its place if it `replaces` that. */
  text: string;
  replaces: boolean;
  /** The field's whole value, if it came about at once, as by pasting, or is a secret. */
  filled?: string;
  /** For a control that keys cannot type into, such as a slider. */
  needsFill?: boolean;
  /** Set until `text` has been replaced by a placeholder. */
  isSecret?: boolean;
}

export type Action =
  | ClickAction
  | TypeAction
  | { type: 'hover' | 'focus' | 'check' | 'uncheck'; target: ElementQuery }
  | { type: 'key'; target: ElementQuery; key: string; modifiers: Modifier[]; isInField: boolean }
  | { type: 'select'; target: ElementQuery; choices: (string | number)[] }
  | { type: 'files'; target: ElementQuery; files: { name: string; mimeType: string }[] }
  /** With no target, the window. One that is not `byHand` may be the page's own doing. */
  | { type: 'scroll'; target?: ElementQuery; x: number; y: number; byHand: boolean }
  /** A new document. `distance` is how far it lay in the history. */
  | { type: 'load'; url: string; how: 'navigate' | 'reload' | 'traverse'; distance?: number }
  /** The page, and not the browser's own controls, has asked for another document. */
  | { type: 'leave' }
  | { type: 'visit'; url: string }
  | { type: 'reload' }
  | { type: 'resize'; width: number; height: number }
  | { type: 'go'; distance: number }
  /** The answer to a `confirm()` or `prompt()` that the step before brought up. */
  | { type: 'confirm'; isAccepted: boolean }
  | { type: 'prompt'; text: string | null }
  /** The step before has opened another tab. */
  | { type: 'popup' }
  | { type: 'unsupported'; what: string };

export type Step = Action & {
  id: string;
  startedAt: number;
  endedAt: number;
  /** Whether the screen changed between this step and the next. */
  hasEffect: boolean;
};

/** One visit. `leyland/recorder` saves it as JSON. */
export interface Recording {
  format: typeof RECORDING_FORMAT;
  version: number;
  id: string;
  conditions: Conditions;
  endedAt: number;
  steps: Step[];
  entries: HarEntry[];
}

/** What the recorder in the page says as things happen. A step or an entry replaces an earlier one of its id. */
export type RecorderMessage =
  | { type: 'conditions'; conditions: Conditions }
  | { type: 'step'; step: Step }
  | { type: 'undo'; id: string }
  | { type: 'entry'; id: string; entry: HarEntry }
  | { type: 'private'; text: string };

/** The function by which the recorder reaches `leyland record`, and the one that starts it. */
export const RECORDER_BINDING = '__leylandRecord';
export const RECORDER_START = '__leylandStartRecorder';
