import { useState } from 'react';
import type { Trace } from '../../protocol/trace.ts';
import { findEntry, type LogEntry } from './timeline.ts';

export interface TimeTravel {
  /** The id of the pinned entry. */
  pinned?: number;
  /** The entry whose DOM to show: the pinned one, or else the one under the pointer. */
  shown?: LogEntry;
  pin: (entry: LogEntry | undefined) => void;
  hover: (entry: LogEntry | undefined) => void;
}

/** The state between a command log and a snapshot view. It starts afresh with each attempt's trace. */
export function useTimeTravel(trace: Trace | undefined): TimeTravel {
  const startedAt = trace?.startedAt;
  const [state, setState] = useState<{ startedAt?: number; pinned?: number; hovered?: number }>({});
  const { pinned, hovered } = state.startedAt === startedAt ? state : ({} as typeof state);
  return {
    pinned,
    shown: findEntry(trace, pinned ?? hovered),
    pin: (entry) => setState({ startedAt, pinned: entry?.id }),
    hover: (entry) => setState({ startedAt, pinned, hovered: entry?.id }),
  };
}
