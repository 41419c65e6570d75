import type { Comparison, ReviewImage } from '../../protocol/review.ts';
import { UnreadableBaseline } from '../../visual/baseline-file.ts';
import { diffLines } from '../text-snapshots/compare-text.ts';
import { parseSnapshotFile } from '../text-snapshots/snapshot-file.ts';

const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const PNG_HEADER_LENGTH = 24;

const MOST_DIFF_LINES = 2000;
const LONGEST_DIFF_LINE = 2000;

export function isPng(content: Buffer): boolean {
  return content.length > PNG_HEADER_LENGTH && content.subarray(0, PNG_START.length).equals(PNG_START);
}

/** @param file Without it, the image is carried in its URL. */
export function describeImage(content: Buffer | undefined, file?: string): ReviewImage | undefined {
  if (!content || !isPng(content)) return undefined;
  return {
    file: file ?? `data:image/png;base64,${content.toString('base64')}`,
    width: content.readUInt32BE(16),
    height: content.readUInt32BE(20),
  };
}

export function compareTextFiles(before: Buffer | undefined, after: Buffer | undefined): Comparison {
  if (!after) return {};
  try {
    const lines = diffLines(before ? parseSnapshotFile(before) : '', parseSnapshotFile(after));
    const textDiff = lines
      .slice(0, MOST_DIFF_LINES)
      .map((line) => (line.length > LONGEST_DIFF_LINE ? `${line.slice(0, LONGEST_DIFF_LINE)}…` : line));
    if (lines.length > textDiff.length) textDiff.push(`@@ ${lines.length - textDiff.length} more lines @@`);
    return { textDiff };
  } catch (error) {
    if (error instanceof UnreadableBaseline) return {};
    throw error;
  }
}

/** For files that are in no report's folder. */
export function comparisonOf(
  baseline: string,
  before: Buffer | undefined,
  after: Buffer | undefined,
): Comparison {
  if (baseline.endsWith('.png')) return { before: describeImage(before), after: describeImage(after) };
  return compareTextFiles(before, after);
}
