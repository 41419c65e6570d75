import { type ReactNode, useState } from 'react';
import type { Trace } from '../../protocol/trace.ts';
import { EntryDetails } from '../log/entry-details.tsx';
import { EntryRow } from '../log/entry-row.tsx';
import { SnapshotView } from '../log/snapshot-view.tsx';
import type { LogEntry } from '../log/timeline.ts';
import { EmptyState } from '../parts/messages.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import { Tabs } from '../parts/tabs.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { loadAsset } from '../replay/load-trace.ts';

interface StepInspectorProps {
  trace: Trace;
  entry: LogEntry;
  isPinned: boolean;
  onPin: (entry: LogEntry | undefined) => void;
}

interface EntryListProps extends Omit<StepInspectorProps, 'trace'> {
  label: string;
  entries: LogEntry[];
  whenEmpty: string;
}

const idOf = (entry: LogEntry): number => entry.id;

/** All of an attempt's requests or console output, with a line where the shown step falls among them. */
function EntryList({ label, entries, whenEmpty, entry, isPinned, onPin }: EntryListProps): ReactNode {
  if (entries.length === 0) return <EmptyState title={whenEmpty} />;
  const firstLater = entries.find(({ id }) => id > entry.id);
  return (
    <VirtualList
      label={label}
      items={entries}
      getKey={idOf}
      rowHeight={26}
      currentKey={entries.findLast(({ id }) => id <= entry.id)?.id}
      onMove={onPin}
      renderItem={(item, tabIndex) => (
        <>
          {item === firstLater && <p className="later-entries">After this step began</p>}
          <EntryRow entry={item} tabIndex={tabIndex} isPinned={isPinned && item === entry} onPin={onPin} />
        </>
      )}
    />
  );
}

/** The page at one step, above the step's details and the attempt's requests and console. */
export function StepInspector({ trace, ...step }: StepInspectorProps): ReactNode {
  const [tab, setTab] = useState<'details' | 'requests' | 'console'>('details');
  const { entry, isPinned, onPin } = step;
  return (
    <SplitPane
      label="the details"
      direction="column"
      sized="second"
      initialSize={240}
      initialShare={0.3}
      minSize={60}
    >
      <SnapshotView
        trace={trace}
        entry={entry}
        loadAsset={loadAsset}
        onUnpin={isPinned ? () => onPin(undefined) : undefined}
      />
      <Tabs
        label="About the step"
        value={tab}
        onChange={setTab}
        tabs={[
          { value: 'details', label: 'Details' },
          { value: 'requests', label: 'Requests', count: trace.requests.length },
          { value: 'console', label: 'Console', count: trace.console.length },
        ]}
      >
        {tab === 'details' && <EntryDetails entry={entry} />}
        {tab === 'requests' && (
          <EntryList label="Requests" entries={trace.requests} whenEmpty="No requests" {...step} />
        )}
        {tab === 'console' && (
          <EntryList label="Console" entries={trace.console} whenEmpty="No console output" {...step} />
        )}
      </Tabs>
    </SplitPane>
  );
}
