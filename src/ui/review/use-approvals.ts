import { useEffect, useRef, useState } from 'react';
import type { Api } from '../../protocol/report.ts';
import type { ApprovalState, ApprovalStates, ReviewItem } from '../../protocol/review.ts';
import { plural } from '../parts/format.ts';
import { call } from './review-api.ts';

export interface Approvals {
  /** Nothing for a snapshot that needs no approval, or with no server to ask. */
  stateOf(item: ReviewItem): ApprovalState | undefined;
  /** Whether it differs or is new, and has not been approved. */
  isWaiting(item: ReviewItem): boolean;
  /** Resolves with whether all of them are approved now. */
  approve(items: ReviewItem[], replaceChanged?: boolean): Promise<boolean>;
  /** Takes back these, or else the latest approval. */
  undo(items?: ReviewItem[]): Promise<void>;
  /** What the last action did. */
  message?: { tone: 'passed' | 'warning' | 'failed'; text: string };
}

function describe(ids: string[], states: ApprovalStates): Approvals['message'] {
  const count = (state: ApprovalState['state']): number =>
    ids.filter((id) => states[id]?.state === state).length;
  const left = [
    count('stale') > 0 && `${count('stale')} left, because the baseline has changed since this run.`,
    count('refused') > 0 && `${count('refused')} cannot be approved.`,
  ].filter(Boolean);
  const text = [`Approved ${plural(count('approved'), 'snapshot')}.`, ...left].join(' ');
  return { tone: left.length > 0 ? 'warning' : 'passed', text };
}

export function useApprovals(api: Api | undefined): Approvals {
  const [states, setStates] = useState<ReadonlyMap<string, ApprovalState>>(new Map());
  const [message, setMessage] = useState<Approvals['message']>();
  const batches = useRef<string[][]>([]);

  async function update(asking: Promise<ApprovalStates>): Promise<ApprovalStates | undefined> {
    try {
      const changed = await asking;
      setStates((known) => new Map([...known, ...Object.entries(changed)]));
      return changed;
    } catch (error) {
      setMessage({ tone: 'failed', text: (error as Error).message });
      return undefined;
    }
  }

  useEffect(() => {
    if (!api) return;
    // Baselines may have been edited or checked out while another window had the focus.
    const refresh = (): void => void update(call(api, 'review-states', {}));
    refresh();
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [api]);

  const isWaiting = (item: ReviewItem): boolean =>
    Boolean(item.approval) && states.get(item.id)?.state !== 'approved';

  return {
    message,
    stateOf: (item) => states.get(item.id),
    isWaiting,
    async approve(items, replaceChanged) {
      const ids = items.filter(isWaiting).map((item) => item.id);
      if (!api || ids.length === 0) return false;
      const changed = await update(call(api, 'review-approve', { ids, replaceChanged }));
      // A write that failed may have come after some that did not.
      if (!changed) return update(call(api, 'review-states', {})).then(() => false);
      const approved = ids.filter((id) => changed[id]?.state === 'approved');
      if (approved.length > 0) batches.current.push(approved);
      setMessage(describe(ids, changed));
      return approved.length === ids.length;
    },
    async undo(items) {
      const ids = items?.map((item) => item.id) ?? batches.current.at(-1);
      if (!api || !ids || !(await update(call(api, 'review-undo', { ids })))) return;
      batches.current = batches.current
        .map((batch) => batch.filter((id) => !ids.includes(id)))
        .filter((batch) => batch.length > 0);
      setMessage({ tone: 'passed', text: `Took back ${plural(ids.length, 'approval')}.` });
    },
  };
}
