import './snapshot-view.css';
import { Crosshair, History, PinOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { AssetLoader, Trace } from '../../protocol/trace.ts';
import { Button, ButtonGroup, IconButton } from '../parts/button.tsx';
import { EmptyState } from '../parts/messages.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { Replay } from '../replay/replay.tsx';
import { type LogEntry, snapshotsAt } from './timeline.ts';

export interface SnapshotViewProps {
  trace: Trace;
  entry: LogEntry;
  loadAsset: AssetLoader;
  /** Given while the entry is pinned. */
  onUnpin?: () => void;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A component's frame has no address that means anything, so its spec's name stands in. */
const addressOf = (url: string): string =>
  (url.includes('/__cypress/iframes/') && URL.parse(url)?.searchParams.get('specPath')?.split('/').at(-1)) ||
  url;

/** The page as it was at one entry of the log. `b` switches between before and after. */
export function SnapshotView({ trace, entry, loadAsset, onUnpin }: SnapshotViewProps): ReactNode {
  const [choice, setChoice] = useState<{ snapshots: unknown; index: number }>();
  const [highlight, setHighlight] = useState(true);
  const [scale, setScale] = useState(1);
  const snapshots = snapshotsAt(trace, entry);
  const index = choice?.snapshots === entry.snapshots ? choice.index : snapshots.length - 1;
  const snapshot = snapshots[index];
  const choose = (next: number): void => setChoice({ snapshots: entry.snapshots, index: next });
  useShortcuts({ b: snapshots.length > 1 ? () => choose((index + 1) % snapshots.length) : undefined });

  return (
    <div className="column snapshot-view" role="group" aria-label="DOM snapshot">
      <div className="toolbar">
        <div className="snapshot-address">
          <History size={13} aria-hidden />
          <span className="truncate spacer" title={snapshot?.url}>
            {snapshot && addressOf(snapshot.url)}
          </span>
          {snapshot && (
            <span>{`${snapshot.viewport.width} × ${snapshot.viewport.height}${scale < 1 ? ` (${Math.round(scale * 100)}%)` : ''}`}</span>
          )}
        </div>
        {snapshots.length > 1 && (
          <ButtonGroup
            label="Moment"
            options={snapshots.map(({ name }, value) => ({
              value,
              label: capitalised(name ?? String(value + 1)),
            }))}
            value={index}
            onChange={choose}
          />
        )}
        <IconButton
          icon={Crosshair}
          label="Mark the element"
          aria-pressed={highlight}
          onClick={() => setHighlight(!highlight)}
        />
        {onUnpin && (
          <Button icon={PinOff} onClick={onUnpin}>
            Unpin
          </Button>
        )}
      </div>
      {snapshot ? (
        <div className="snapshot-stage">
          <div>
            <Replay
              trace={trace}
              snapshot={snapshot}
              loadAsset={loadAsset}
              highlight={highlight}
              onScale={setScale}
            />
          </div>
        </div>
      ) : (
        <EmptyState icon={History} title="No snapshot">
          The test had no page yet at this step.
        </EmptyState>
      )}
    </div>
  );
}
