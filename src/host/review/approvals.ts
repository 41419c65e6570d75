import { rm } from 'node:fs/promises';
import type { ApprovalState, ApprovalStates } from '../../protocol/review.ts';
import { writeSnapshotFile } from '../visual/check-snapshot.ts';
import { Refusal } from './baseline-path.ts';
import { type ApprovalPlan, planApproval, type PlannedWrite, type ReviewFolders } from './plan-approval.ts';
import type { UntrustedItem } from './untrusted-review.ts';

/** Approves a report's snapshots. Their states are read from the project's files, so they outlast the server. */
export class Approvals {
  readonly #folders: ReviewFolders;
  /** What each approval replaced, by the id of its item. */
  readonly #replaced = new Map<string, PlannedWrite[]>();
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(folders: ReviewFolders) {
    this.#folders = folders;
  }

  async statesOf(items: UntrustedItem[]): Promise<ApprovalStates> {
    const states: [string, ApprovalState][] = [];
    for (const item of items) if (item.approval) states.push([item.id, await this.#stateOf(item)]);
    return Object.fromEntries(states);
  }

  approve(items: UntrustedItem[], replaceChanged: boolean): Promise<void> {
    return this.#changeEach(items, async (item, { writes, isDone, staleness }) => {
      if (isDone || (staleness && !replaceChanged)) return;
      for (const { path, content } of writes) await writeSnapshotFile(path, content);
      this.#replaced.set(item.id, writes);
    });
  }

  undo(items: UntrustedItem[]): Promise<void> {
    return this.#changeEach(items, async (item, { isDone }) => {
      // Whatever has been written over the approved baseline since is not this server's to take back.
      for (const { path, current } of (isDone && this.#replaced.get(item.id)) || []) {
        await (current ? writeSnapshotFile(path, current) : rm(path, { force: true }));
      }
      this.#replaced.delete(item.id);
    });
  }

  /** One at a time, across requests too, since two items may share a baseline. */
  #changeEach(
    items: UntrustedItem[],
    change: (item: UntrustedItem, plan: ApprovalPlan) => Promise<void>,
  ): Promise<void> {
    const changing = this.#lastChange.then(async () => {
      for (const item of items) {
        const plan = await this.#plan(item);
        if (!(plan instanceof Refusal)) await change(item, plan);
      }
    });
    this.#lastChange = changing.catch(() => {});
    return changing;
  }

  async #stateOf(item: UntrustedItem): Promise<ApprovalState> {
    const plan = await this.#plan(item);
    if (plan instanceof Refusal)
      return { state: 'refused', reason: `This cannot be approved: the report ${plan.message}.` };
    if (plan.isDone) return { state: 'approved', canUndo: this.#replaced.has(item.id) };
    return plan.staleness ? { state: 'stale', reason: plan.staleness } : { state: 'pending' };
  }

  #plan(item: UntrustedItem): Promise<ApprovalPlan | Refusal> {
    return planApproval(item, this.#folders).catch((error: unknown) => {
      if (error instanceof Refusal) return error;
      throw error;
    });
  }
}
