import { extname } from 'node:path';
import { hashOf, readIfPresent, type UnreadableBaseline } from '../../visual/baseline-file.ts';
import { parseRecord, recordPathOf } from '../../visual/record-file.ts';
import { hasSnapshotHeader } from '../text-snapshots/snapshot-file.ts';
import { baselinePathIn, Refusal } from './baseline-path.ts';
import { isPng } from './comparison.ts';
import { readCopy } from './snapshot-copies.ts';
import type { UntrustedItem } from './untrusted-review.ts';

export interface ReviewFolders {
  projectRoot: string;
  reportFolder: string;
}

export interface PlannedWrite {
  /** Absolute. */
  path: string;
  content: Buffer;
  /** What is there now. */
  current: Buffer | undefined;
}

export interface ApprovalPlan {
  /** The baseline comes last. */
  writes: PlannedWrite[];
  isDone: boolean;
  /** How the baseline differs from the one that the run saw. */
  staleness?: string;
}

function isVisualRecord(content: Buffer): boolean {
  try {
    return Boolean(parseRecord(content));
  } catch {
    return false;
  }
}

const IS_VALID: Record<string, (content: Buffer) => boolean> = {
  '.png': isPng,
  '.txt': hasSnapshotHeader,
  '.json': isVisualRecord,
};

/** Git may have checked a text file out with other line ends than the run's machine had. */
function hashesOf({ path, current }: PlannedWrite): (string | null)[] {
  if (!current) return [null];
  const text = path.endsWith('.png') ? undefined : current.toString();
  const variants = text === undefined ? [] : ['\n', '\r\n'].map((end) => text.replace(/\r?\n/g, end));
  return [current, ...variants].map(hashOf);
}

function stalenessOf(baseline: PlannedWrite, hashBefore: string | null): string | undefined {
  if (hashesOf(baseline).includes(hashBefore)) return undefined;
  if (!baseline.current) return 'The baseline has changed since this run: it is not in this checkout.';
  const what =
    hashBefore === null
      ? 'the run had none, and now there is one'
      : 'it is not the one that the run compared with';
  return `The baseline has changed since this run: ${what}.`;
}

async function planWrite(
  from: string,
  to: string,
  { projectRoot, reportFolder }: ReviewFolders,
): Promise<PlannedWrite> {
  const path = await baselinePathIn(projectRoot, to);
  const content = await readCopy(reportFolder, from);
  if (!content) throw new Refusal(`lacks a whole copy of ${from}; download the report's folder again`);
  if (!IS_VALID[extname(path)]?.(content)) throw new Refusal(`holds no valid content for ${to}`);
  const current = await readIfPresent(path).catch((error: UnreadableBaseline) => {
    throw new Refusal(`names ${to}, which ${error.message}`);
  });
  return { path, content, current };
}

/** What approving would write. Throws a `Refusal` for anything but the baseline that the page shows, and its record. */
export async function planApproval(
  { baseline, after, approval = [] }: UntrustedItem,
  folders: ReviewFolders,
): Promise<ApprovalPlan> {
  const last = approval.at(-1);
  const isShown =
    last?.to === baseline &&
    !baseline.endsWith('.json') &&
    (!baseline.endsWith('.png') || last.from === after?.file);
  const hasOnlyRecords = approval
    .slice(0, -1)
    .every(({ to }) => to !== baseline && to === recordPathOf(baseline));
  if (!last || !isShown || !hasOnlyRecords)
    throw new Refusal('would write other files than those that it shows');

  const writes = await Promise.all(approval.map(({ from, to }) => planWrite(from, to, folders)));
  return {
    writes,
    isDone: hashesOf(writes.at(-1)!).includes(hashOf(writes.at(-1)!.content)),
    staleness: stalenessOf(writes.at(-1)!, last.hashBefore),
  };
}
