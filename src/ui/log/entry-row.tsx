import './entry-row.css';
import { ArrowLeftRight, Pin, SquareChevronRight } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { TraceRequest, TraceStep } from '../../protocol/trace.ts';
import { Badge } from '../parts/badge.tsx';
import { formatDuration, plural } from '../parts/format.ts';
import { StateIcon } from '../parts/state-icon.tsx';
import { Alias } from './call-tables.tsx';
import { Emphasis } from './emphasis.tsx';
import { isConsoleEntry, isRequest, isStep, type LogEntry } from './timeline.ts';

/** Shorter durations are noise. */
const SLOW = 200;

/** A row shows three lines at most, and the details show the rest. */
const MAX_TEXT = 600;

function StepContent({ step }: { step: TraceStep }): ReactNode {
  const { name, message, state, matches, alias, expected, actual, duration = 0 } = step;
  const isCompared = state !== 'passed' && (expected !== undefined || actual !== undefined);
  return (
    <>
      <span className="entry-name">{name}</span>{' '}
      <span className="entry-text">
        <span className="entry-message">
          <Emphasis text={message.slice(0, MAX_TEXT)} />
        </span>
        {isCompared &&
          Object.entries({ expected, actual }).map(([side, value]) => (
            <span key={side} className="entry-comparison">
              {' '}
              <span className="muted">{side}</span>{' '}
              <span className="entry-message">{value?.slice(0, MAX_TEXT)}</span>
            </span>
          ))}
      </span>{' '}
      <Alias name={alias} />{' '}
      {matches !== undefined && (
        <Badge
          tone={matches === 0 && state !== 'passed' ? 'failed' : 'neutral'}
          title={`Matched ${plural(matches, 'element')}`}
        >
          {matches}
          <span className="visually-hidden"> matched</span>
        </Badge>
      )}{' '}
      {duration >= SLOW && <span className="entry-note">{formatDuration(duration)}</span>}
    </>
  );
}

function StatusBadge({ request: { state, status } }: { request: TraceRequest }): ReactNode {
  if (state === 'pending') return <Badge>pending</Badge>;
  if (state === 'failed') return <Badge tone="failed">failed</Badge>;
  return status ? <Badge tone={status >= 400 ? 'failed' : 'passed'}>{status}</Badge> : null;
}

function RequestContent({ request }: { request: TraceRequest }): ReactNode {
  // The host is nearly always the app's own, and the details give it.
  const shortUrl = request.url.replace(/^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?(?=\/)/, '');
  return (
    <>
      <span className="entry-name">{request.kind === 'other' ? 'request' : request.kind}</span>{' '}
      <span className="entry-text entry-message">{`${request.method} ${shortUrl.slice(0, MAX_TEXT)}`}</span>{' '}
      {request.stubbed && <span className="entry-note">stubbed</span>} <Alias name={request.alias} />{' '}
      <StatusBadge request={request} />
    </>
  );
}

function Content({ entry }: { entry: LogEntry }): ReactNode {
  if (isRequest(entry)) return <RequestContent request={entry} />;
  if (isStep(entry)) return <StepContent step={entry} />;
  return (
    <>
      <span className="entry-name">{entry.level}</span>{' '}
      <span className="entry-text entry-message">{entry.text.slice(0, MAX_TEXT)}</span>
    </>
  );
}

function Gutter({
  entry,
  number,
  isPinned,
}: Pick<EntryRowProps, 'entry' | 'number' | 'isPinned'>): ReactNode {
  if (isStep(entry) && entry.state !== 'passed')
    return <StateIcon state={entry.state === 'failed' ? 'failed' : 'running'} />;
  if (isPinned) return <Pin size={12} aria-hidden />;
  if (isRequest(entry)) return <ArrowLeftRight size={12} aria-hidden />;
  return isConsoleEntry(entry) ? <SquareChevronRight size={12} role="img" aria-label="console" /> : number;
}

interface EntryRowProps {
  entry: LogEntry;
  number?: number;
  tabIndex: number;
  isPinned: boolean;
  onPin: (entry: LogEntry | undefined) => void;
  onHover?: (entry: LogEntry) => void;
}

export const EntryRow = memo(function EntryRow({
  entry,
  number,
  tabIndex,
  isPinned,
  onPin,
  onHover,
}: EntryRowProps): ReactNode {
  return (
    <button
      type="button"
      className="row entry mono"
      tabIndex={tabIndex}
      aria-pressed={isPinned}
      data-kind={isStep(entry) ? entry.kind : isRequest(entry) ? 'request' : 'console'}
      data-state={isConsoleEntry(entry) ? entry.level : entry.state}
      onClick={() => onPin(isPinned ? undefined : entry)}
      onMouseEnter={() => onHover?.(entry)}
    >
      <span className="entry-gutter">
        <Gutter entry={entry} number={number} isPinned={isPinned} />
      </span>{' '}
      <Content entry={entry} />
    </button>
  );
});
