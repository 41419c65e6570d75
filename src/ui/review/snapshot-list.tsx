import { type ReactNode, useMemo } from 'react';
import { type CauseGroup, formatShare, type ReviewItem } from '../../protocol/review.ts';
import { Badge } from '../parts/badge.tsx';
import { Button } from '../parts/button.tsx';
import { plural } from '../parts/format.ts';
import { VirtualList } from '../parts/virtual-list.tsx';
import { StatusBadge } from './status-badge.tsx';
import type { Approvals } from './use-approvals.ts';

interface SnapshotListProps {
  groups: CauseGroup<ReviewItem>[];
  current?: ReviewItem;
  approvals: Approvals;
  canApprove: boolean;
  onSelect(item: ReviewItem): void;
}

type Row = ReviewItem | CauseGroup<ReviewItem>;

const isItem = (row: Row): row is ReviewItem => 'id' in row;
const keyOf = (row: Row): string => (isItem(row) ? row.id : `group ${row.items[0]!.id}`);

export function SnapshotList({
  groups,
  current,
  approvals,
  canApprove,
  onSelect,
}: SnapshotListProps): ReactNode {
  const rows = useMemo(() => groups.flatMap((group): Row[] => [group, ...group.items]), [groups]);

  function renderGroup({ cause, items }: CauseGroup<ReviewItem>): ReactNode {
    return (
      <div className="review-group">
        <h2 title={cause}>{cause}</h2>
        <Badge>{items.length}</Badge>
        {canApprove && items.length > 1 && items.some(approvals.isWaiting) && (
          <Button
            tabIndex={-1}
            aria-label={`Approve group: ${cause}`}
            onClick={() => approvals.approve(items)}
          >
            Approve group
          </Button>
        )}
      </div>
    );
  }

  function renderItem(item: ReviewItem, tabIndex: 0 | -1): ReactNode {
    const others = item.status === 'changed' ? item.causes.length - 1 : 0;
    return (
      <button
        type="button"
        className="row"
        tabIndex={tabIndex}
        aria-current={item === current}
        onClick={() => onSelect(item)}
      >
        <span className="review-row-text">
          <span className="truncate">{item.name}</span>
          <span className="truncate muted">
            {others > 0 ? `+${plural(others, 'other cause')} · ${item.spec}` : item.spec}
          </span>
        </span>
        {item.changedRatio ? <span className="muted">{formatShare(item.changedRatio)}</span> : null}
        <StatusBadge item={item} approval={approvals.stateOf(item)} />
      </button>
    );
  }

  return (
    <VirtualList<Row>
      label="Snapshots"
      items={rows}
      getKey={keyOf}
      rowHeight={46}
      isFocusable={isItem}
      currentKey={current?.id}
      onMove={(row) => isItem(row) && onSelect(row)}
      renderItem={(row, tabIndex) => (isItem(row) ? renderItem(row, tabIndex) : renderGroup(row))}
    />
  );
}
