import type { Trace, TraceConsoleEntry, TraceRequest, TraceStep } from '../../protocol/trace.ts';
import type { TraceSnapshot } from '../../protocol/trace-dom.ts';

export type LogEntry = TraceStep | TraceRequest | TraceConsoleEntry;

export const isRequest = (entry: LogEntry): entry is TraceRequest => 'method' in entry;
export const isConsoleEntry = (entry: LogEntry): entry is TraceConsoleEntry => 'level' in entry;
export const isStep = (entry: LogEntry): entry is TraceStep => !isRequest(entry) && !isConsoleEntry(entry);

const timelines = new WeakMap<Trace, LogEntry[]>();

/** Steps, requests and console output, in the order in which they began. */
export function timelineOf(trace: Trace): LogEntry[] {
  let timeline = timelines.get(trace);
  timeline ??= [...trace.steps, ...trace.requests, ...trace.console].sort((a, b) => a.id - b.id);
  timelines.set(trace, timeline);
  return timeline;
}

export function findEntry(trace: Trace | undefined, id: number | undefined): LogEntry | undefined {
  return trace && id !== undefined ? timelineOf(trace).find((entry) => entry.id === id) : undefined;
}

/** Where the attempt failed, or else its last step. */
export function finalStep({ steps }: Trace): TraceStep | undefined {
  return steps.findLast((step) => step.state === 'failed') ?? steps.at(-1);
}

/** An entry's own snapshots, or else the last one taken before it. */
export function snapshotsAt(trace: Trace, entry: LogEntry): TraceSnapshot[] {
  if (entry.snapshots.length > 0) return entry.snapshots;
  const earlier = timelineOf(trace).findLast(({ id, snapshots }) => id < entry.id && snapshots.length > 0);
  return earlier?.snapshots.slice(-1) ?? [];
}

/** An entry as one line of plain text. */
export function textOf(entry: LogEntry): string {
  if (isConsoleEntry(entry)) return `console.${entry.level} ${entry.text}`;
  const words = isRequest(entry)
    ? [entry.method, entry.url, entry.status]
    : [entry.name, entry.message.replaceAll('**', '')];
  return [...words, entry.alias && `@${entry.alias}`].filter(Boolean).join(' ');
}
