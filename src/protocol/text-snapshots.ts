import type { SnapshotRequest, SnapshotVerdict } from './visual.ts';

export interface TextSnapshotMethods {
  /** The baseline's text, or null if it is missing or unreadable. Writes and reports nothing. */
  readTextBaseline(request: SnapshotRequest): Promise<string | null>;
  /** Compares the text with its baseline, and writes what the rules allow. */
  matchTextSnapshot(request: SnapshotRequest, text: string): Promise<SnapshotVerdict>;
}
