import './review-view.css';
import { CheckCheck, Images } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Api } from '../../protocol/report.ts';
import { groupByCause, REVIEW_VERSION, type ReviewData, type ReviewItem } from '../../protocol/review.ts';
import { Button } from '../parts/button.tsx';
import { plural } from '../parts/format.ts';
import { EmptyState, ErrorState, Notice } from '../parts/messages.tsx';
import { matcherFor, SearchField } from '../parts/search-field.tsx';
import type { ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { SnapshotDetails } from './snapshot-details.tsx';
import { SnapshotList } from './snapshot-list.tsx';
import { useApprovals } from './use-approvals.ts';
import { useViewSettings, VIEW_SHORTCUTS } from './view-controls.tsx';

interface ReviewViewProps {
  data: ReviewData;
  /** Missing when the report was opened from disk. */
  api?: Api;
  selected?: string;
  onSelect(id: string | undefined): void;
}

export const REVIEW_SHORTCUTS: ShortcutHelp[] = [
  { keys: ['j', 'k'], action: 'Next and previous snapshot' },
  { keys: ['a'], action: 'Approve the snapshot' },
  { keys: ['g'], action: 'Approve its group' },
  { keys: ['Shift+A'], action: 'Approve all that are listed' },
  { keys: ['u'], action: 'Undo the last approval' },
  ...VIEW_SHORTCUTS,
  { keys: ['/'], action: 'Search' },
];

/** How many snapshots the run left to be approved. */
export function reviewCount({ version, items }: ReviewData): number {
  return version > REVIEW_VERSION ? 0 : items.filter((item) => item.approval).length;
}

const searchTextOf = ({ name, spec, titlePath, causes }: ReviewItem): string =>
  [name, spec, ...titlePath, ...causes].join(' ');

function HowToApprove(): ReactNode {
  return (
    <Notice tone="accent">
      To approve, run <code>npx leyland report</code> in the project. For a downloaded report, give its
      folder: <code>npx leyland report &lt;folder&gt;</code>.
    </Notice>
  );
}

function UnusedBaselines({ paths }: { paths: string[] }): ReactNode {
  if (paths.length === 0) return null;
  return (
    <details className="review-unused">
      <summary>{plural(paths.length, 'unused baseline')}</summary>
      <ul className="mono" tabIndex={0} aria-label="Unused baselines">
        {paths.map((path) => (
          <li key={path}>{path}</li>
        ))}
      </ul>
    </details>
  );
}

function Review({ data, api, selected, onSelect }: ReviewViewProps): ReactNode {
  const [query, setQuery] = useState('');
  const approvals = useApprovals(api);
  const view = useViewSettings();
  const groups = useMemo(() => {
    const matches = matcherFor(query);
    return groupByCause(data.items.filter((item) => matches(searchTextOf(item))));
  }, [data, query]);
  const listed = useMemo(() => groups.flatMap((group) => group.items), [groups]);
  const current = listed.find((item) => item.id === selected) ?? listed[0];
  const index = current ? listed.indexOf(current) : -1;
  const waiting = listed.filter(approvals.isWaiting);
  const select = (item: ReviewItem | undefined): void => item && onSelect(item.id);

  const latest = useRef(current);
  useEffect(() => void (latest.current = current), [current]);

  async function approveAndGoOn(items: ReviewItem[]): Promise<void> {
    // The user may have moved on while the server was writing.
    if (!(await approvals.approve(items)) || latest.current !== current) return;
    const following = [...listed.slice(index), ...listed.slice(0, index)];
    select(following.find((item) => approvals.isWaiting(item) && !items.includes(item)));
  }

  useShortcuts({
    j: () => select(listed[index + 1]),
    k: () => select(listed[index - 1]),
    a: () => void approveAndGoOn(current ? [current] : []),
    g: () => void approveAndGoOn(groups.find((group) => group.items.includes(current!))?.items ?? []),
    A: () => void approvals.approve(listed),
    u: () => void approvals.undo(),
  });

  return (
    <>
      {!api && reviewCount(data) > 0 && <HowToApprove />}
      <SplitPane label="the list of snapshots" initialSize={400}>
        <nav className="column" aria-label="Snapshots by cause">
          <div className="toolbar">
            <SearchField label="Search snapshots" value={query} onChange={setQuery} />
            {api && reviewCount(data) > 0 && (
              <Button
                icon={CheckCheck}
                disabled={waiting.length === 0}
                aria-keyshortcuts="Shift+A"
                onClick={() => approvals.approve(listed)}
              >
                Approve all ({waiting.length})
              </Button>
            )}
          </div>
          {current && (
            <SnapshotList
              groups={groups}
              current={current}
              approvals={approvals}
              canApprove={Boolean(api)}
              onSelect={select}
            />
          )}
          {!current && <span className="spacer" />}
          <UnusedBaselines paths={data.unused} />
          <div aria-live="polite">
            {approvals.message && <Notice tone={approvals.message.tone}>{approvals.message.text}</Notice>}
          </div>
        </nav>
        {current ? (
          <SnapshotDetails
            key={current.id}
            item={current}
            api={api}
            approvals={approvals}
            view={view}
            onApprove={() => approveAndGoOn([current])}
          />
        ) : (
          <EmptyState
            icon={Images}
            title={query ? 'No snapshot matches the search' : 'This run took no snapshots'}
          />
        )}
      </SplitPane>
    </>
  );
}

export function ReviewView(props: ReviewViewProps): ReactNode {
  if (props.data.version <= REVIEW_VERSION) return <Review {...props} />;
  return (
    <ErrorState title="These snapshots come from a newer Leyland">Upgrade leyland to review them.</ErrorState>
  );
}
