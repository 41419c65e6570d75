import type { ReactNode } from 'react';
import type { ApprovalState, ReviewItem } from '../../protocol/review.ts';
import { Badge, type Tone } from '../parts/badge.tsx';

type Shown = ReviewItem['status'] | Exclude<ApprovalState['state'], 'pending'>;

const LOOKS: Record<Shown, [Tone, string]> = {
  changed: ['failed', 'changed'],
  missing: ['warning', 'new'],
  unreadable: ['failed', 'unreadable'],
  updated: ['accent', 'updated'],
  created: ['accent', 'created'],
  matched: ['neutral', 'unchanged'],
  approved: ['passed', 'approved'],
  stale: ['warning', 'outdated'],
  refused: ['failed', 'refused'],
};

export function StatusBadge({ item, approval }: { item: ReviewItem; approval?: ApprovalState }): ReactNode {
  const [tone, label] = LOOKS[approval && approval.state !== 'pending' ? approval.state : item.status];
  return <Badge tone={tone}>{label}</Badge>;
}
