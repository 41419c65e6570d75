import './command-log.css';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Trace } from '../../protocol/trace.ts';
import { Badge } from '../parts/badge.tsx';
import { EmptyState, Notice } from '../parts/messages.tsx';
import { useStableCallback } from '../parts/use-stable-callback.ts';
import { VirtualList } from '../parts/virtual-list.tsx';
import { DoublesTable, RoutesTable } from './call-tables.tsx';
import { EntryRow } from './entry-row.tsx';
import { type LogRow, logRows, type RowKey } from './log-rows.ts';
import type { LogEntry } from './timeline.ts';

export interface CommandLogProps {
  trace: Trace;
  /** The id of the pinned entry. */
  pinned?: number;
  /** An entry to scroll to at first. */
  reveal?: number;
  onPin: (entry: LogEntry | undefined) => void;
  onHover?: (entry: LogEntry | undefined) => void;
  /** Shows only the entries that hold these words. */
  query?: string;
  /** For a test that is running: stay at the newest entry. */
  follow?: boolean;
}

const keyOf = (row: LogRow): RowKey => row.key;
const isFocusable = (row: LogRow): boolean => row.type === 'entry' || row.type === 'heading';

export function CommandLog({
  trace,
  pinned,
  reveal,
  onPin,
  onHover,
  query = '',
  follow,
}: CommandLogProps): ReactNode {
  const [collapsed, setCollapsed] = useState<ReadonlySet<RowKey>>(new Set());
  const rows = useMemo(() => logRows(trace, collapsed, query.trim()), [trace, collapsed, query]);
  const pin = useStableCallback(onPin);
  const hover = useStableCallback(onHover);
  // Unpinning must not scroll away from where the reader is.
  const [hasPinned, setHasPinned] = useState(false);
  if (pinned !== undefined && !hasPinned) setHasPinned(true);

  function toggle(key: RowKey): void {
    const next = new Set(collapsed);
    if (!next.delete(key)) next.add(key);
    setCollapsed(next);
  }

  function renderRow(row: LogRow, tabIndex: number): ReactNode {
    const isOpen = !collapsed.has(row.key);
    const chevron = isOpen ? <ChevronDown size={13} aria-hidden /> : <ChevronRight size={13} aria-hidden />;
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row.key);
    };
    if (row.type === 'heading') {
      return (
        <button
          type="button"
          className="row log-heading"
          tabIndex={tabIndex}
          aria-expanded={isOpen}
          onClick={() => toggle(row.key)}
          onKeyDown={onKeyDown}
        >
          {chevron}
          {row.title} {row.count && <Badge>{row.count}</Badge>}
        </button>
      );
    }
    if (row.type !== 'entry')
      return row.type === 'routes' ? (
        <RoutesTable routes={trace.routes} />
      ) : (
        <DoublesTable doubles={trace.doubles} />
      );

    const { entry, number, depth, isGroup } = row;
    return (
      <div style={{ '--depth': depth } as CSSProperties} onKeyDown={isGroup ? onKeyDown : undefined}>
        <EntryRow
          entry={entry}
          number={number}
          tabIndex={tabIndex}
          isPinned={entry.id === pinned}
          onPin={pin}
          onHover={hover}
        />
        {isGroup && (
          <button
            type="button"
            className="log-group-toggle"
            tabIndex={-1}
            aria-label="Nested steps"
            aria-expanded={isOpen}
            onClick={() => toggle(row.key)}
          >
            {chevron}
          </button>
        )}
      </div>
    );
  }

  return (
    <div className="column command-log" onMouseLeave={() => onHover?.(undefined)}>
      {trace.notes.map((note) => (
        <Notice key={note} tone="warning">
          {note}
        </Notice>
      ))}
      {rows.length === 0 ? (
        <EmptyState
          title={query ? 'No step matches' : follow ? 'No commands yet' : 'This test ran no commands'}
        />
      ) : (
        <VirtualList
          label="Command log"
          items={rows}
          getKey={keyOf}
          renderItem={renderRow}
          rowHeight={26}
          isFocusable={isFocusable}
          currentKey={hasPinned ? pinned : reveal}
          onMove={(row) => row.type === 'entry' && onPin(row.entry)}
          follow={follow && pinned === undefined}
        />
      )}
    </div>
  );
}
