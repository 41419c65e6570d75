import type { Size } from './screenshots.ts';
import type { SnapshotOutcome } from './visual.ts';

export const REVIEW_VERSION = 1;

export interface ReviewImage extends Size {
  /** Relative to the page, or a `data:` URL. */
  file: string;
}

/** A commit that changed a baseline. */
export interface BaselineCommit {
  hash: string;
  author: string;
  /** ISO 8601. */
  date: string;
  subject: string;
}

/** Two images, or one of them, or the lines of a unified diff. */
export interface Comparison {
  before?: ReviewImage;
  after?: ReviewImage;
  diff?: ReviewImage;
  textDiff?: string[];
}

export interface ReviewItem
  extends
    Comparison,
    Pick<
      SnapshotOutcome,
      'kind' | 'name' | 'status' | 'baseline' | 'causes' | 'consequences' | 'changedRatio' | 'approval'
    > {
  /** It depends on what the run captured, so a page left open cannot approve what a later run did. */
  id: string;
  spec: string;
  titlePath: string[];
  /** Newest first, as the run's checkout had it. Only for a snapshot that differed. */
  history?: BaselineCommit[];
}

/** The snapshots of a run, as a report holds them. Their files lie in the report's folder. */
export interface ReviewData {
  version: number;
  items: ReviewItem[];
  /** Baselines that no test used, relative to the project root. */
  unused: string[];
}

/** `stale`: the baseline is no longer the one that the run compared with. `refused`: approving would be unsafe. */
export type ApprovalState =
  | { state: 'pending' }
  | { state: 'approved'; canUndo: boolean }
  | { state: 'stale' | 'refused'; reason: string };

export type ApprovalStates = Record<string, ApprovalState>;

/** What `leyland report` does for the review, by the name of each route. */
export interface ReviewApi {
  'review-states'(request: object): ApprovalStates;
  /** Stale snapshots are left as they are, unless `replaceChanged` is set. */
  'review-approve'(request: { ids: string[]; replaceChanged?: boolean }): ApprovalStates;
  'review-undo'(request: { ids: string[] }): ApprovalStates;
  'review-history'(request: { id: string }): { commits: BaselineCommit[]; problem?: string };
  /** What a commit did to the baseline; with no commit, the baseline as it is now. */
  'review-version'(request: { id: string; commit?: string }): Comparison;
}

export interface CauseGroup<Item> {
  cause: string;
  items: Item[];
}

type Explained = Pick<SnapshotOutcome, 'status' | 'causes'>;

const STATUS_CAUSES: Record<SnapshotOutcome['status'], string> = {
  changed: 'Changed, with no known cause',
  missing: 'No baseline yet',
  unreadable: 'Unreadable baseline',
  updated: 'Updated by this run',
  created: 'Created by this run',
  matched: 'Unchanged',
};

/** Changes by their root cause, the largest group first; then the other snapshots by their status. */
export function groupByCause<Item extends Explained>(items: Item[]): CauseGroup<Item>[] {
  const groups = new Map<string, CauseGroup<Item>>();
  for (const item of items) {
    const cause = (item.status === 'changed' && item.causes[0]) || STATUS_CAUSES[item.status];
    const key = `${item.status} ${cause}`;
    if (!groups.has(key)) groups.set(key, { cause, items: [] });
    groups.get(key)!.items.push(item);
  }
  const rank = (group: CauseGroup<Item>): number =>
    Object.keys(STATUS_CAUSES).indexOf(group.items[0]!.status);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.items.length - a.items.length);
}

/** A change is never rounded down to nothing. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  return `${(share * 100).toFixed(share < 0.1 ? 1 : 0)}%`;
}
