import './test-list.css';
import { SearchX, TriangleAlert } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { Badge } from '../parts/badge.tsx';
import { ButtonGroup } from '../parts/button.tsx';
import { formatDuration } from '../parts/format.ts';
import { EmptyState } from '../parts/messages.tsx';
import { SearchField } from '../parts/search-field.tsx';
import { StateIcon } from '../parts/state-icon.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { VirtualList } from '../parts/virtual-list.tsx';
import { hrefOf } from './route.ts';
import {
  countVerdicts,
  durationOf,
  type Filter,
  filterItems,
  type Heading,
  type ListRow,
  routeOf,
  type TestItem,
  withHeadings,
} from './test-items.ts';

interface TestListProps {
  items: TestItem[];
  selected?: TestItem;
  onSelect: (item: TestItem) => void;
}

const rowKey = (row: ListRow): string => row.key;
const isTest = (row: ListRow): boolean => row.type === 'test';

function HeadingRow({ heading: { title, count, spec } }: { heading: Heading }): ReactNode {
  return (
    <h2 className="test-heading" title={spec && title}>
      <span className="truncate">
        <bdi>{title}</bdi>
      </span>{' '}
      {spec?.warnings.length ? <TriangleAlert size={13} role="img" aria-label="has warnings" /> : null}{' '}
      <Badge>{count}</Badge>
    </h2>
  );
}

function TestRow({
  item,
  isSelected,
  tabIndex,
}: {
  item: TestItem;
  isSelected: boolean;
  tabIndex: number;
}): ReactNode {
  const { verdict, title, spec, test } = item;
  const suites = test?.titlePath.slice(0, -1) ?? [];
  return (
    <a
      className="row test-row"
      href={hrefOf(routeOf(item))}
      aria-current={isSelected}
      tabIndex={tabIndex}
      draggable={false}
    >
      <StateIcon state={verdict} decorative={verdict === 'flaky'} />{' '}
      <span className="test-row-text">
        <span className="test-row-title">
          {suites.length > 0 && <span className="muted">{`${suites.join(' › ')} › `}</span>}
          <span>{test?.titlePath.at(-1) ?? title}</span>
        </span>{' '}
        {(verdict === 'failed' || verdict === 'flaky') && (
          <span className="test-row-note truncate">{spec.path}</span>
        )}
      </span>{' '}
      {verdict === 'flaky' ? (
        <Badge tone="warning" title="Passed only on a retry">
          flaky
        </Badge>
      ) : (
        test?.attempts[0] && <span className="test-row-note">{formatDuration(durationOf(test))}</span>
      )}
    </a>
  );
}

export function TestList({ items, selected, onSelect }: TestListProps): ReactNode {
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const settledQuery = useDeferredValue(query);
  const shown = useMemo(() => filterItems(items, filter, settledQuery), [items, filter, settledQuery]);
  const rows = useMemo(() => withHeadings(shown), [shown]);
  const counts = useMemo(() => countVerdicts(items), [items]);

  function select(item: TestItem | undefined): void {
    if (item) onSelect(item);
  }
  const position = (): number => shown.findIndex((item) => item === selected);
  useShortcuts({ j: () => select(shown[position() + 1]), k: () => select(shown[position() - 1]) });

  const filters = counts.map(([verdict, count]) => ({
    value: verdict,
    title: `Only ${verdict} tests`,
    label: (
      <>
        <StateIcon state={verdict} /> {count}
      </>
    ),
  }));
  return (
    <section className="column test-list" aria-label="Tests">
      <div className="test-list-tools">
        <SearchField
          label="Search tests"
          value={query}
          onChange={setQuery}
          onSubmit={() => select(filterItems(items, filter, query)[0])}
        />
        {counts.length > 1 && (
          <ButtonGroup<Filter>
            label="Show"
            options={[{ value: 'all', label: 'All' }, ...filters]}
            value={filter}
            onChange={setFilter}
          />
        )}
      </div>
      {rows.length === 0 ? (
        <EmptyState icon={SearchX} title="No test matches">
          Titles, spec paths and error messages are searched.
        </EmptyState>
      ) : (
        <VirtualList
          // A new search starts at the top.
          key={`${filter} ${settledQuery}`}
          label="Tests"
          items={rows}
          getKey={rowKey}
          rowHeight={30}
          isFocusable={isTest}
          currentKey={selected?.key}
          onMove={(row) => row.type === 'test' && onSelect(row)}
          renderItem={(row, tabIndex) =>
            row.type === 'test' ? (
              <TestRow item={row} isSelected={row === selected} tabIndex={tabIndex} />
            ) : (
              <HeadingRow heading={row} />
            )
          }
        />
      )}
    </section>
  );
}
