import { CircleDashed, CircleSlash, ListX } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ReportAttempt } from '../../protocol/report.ts';
import type { CommandSummary, TestError, TestState } from '../../protocol/results.ts';
import { emptyTrace, type Trace, type TraceStep } from '../../protocol/trace.ts';
import { CommandLog, type CommandLogProps } from '../log/command-log.tsx';
import { timelineOf } from '../log/timeline.ts';
import { EmptyState, ErrorState, Notice } from '../parts/messages.tsx';
import { SearchField } from '../parts/search-field.tsx';
import type { LoadedTrace } from './use-trace.ts';

interface AttemptLogProps extends LoadedTrace, Omit<CommandLogProps, 'trace'> {
  state: TestState;
  attempt?: ReportAttempt;
  /** Why the test's spec was cut short. */
  specError?: TestError;
}

/** A log of more entries than this gets a field to filter it. */
const LONG_LOG = 30;

function LastCommands({ commands }: { commands: CommandSummary[] }): ReactNode {
  const [pinned, setPinned] = useState<number>();
  const trace = useMemo((): Trace => {
    const steps = commands.map((command, id): TraceStep => ({
      ...command,
      id,
      time: 0,
      kind: command.name === 'assert' ? 'assertion' : 'parent',
      snapshots: [],
    }));
    return { ...emptyTrace(0), steps };
  }, [commands]);
  return (
    <>
      <Notice>This attempt has no trace, so only its last commands are known.</Notice>
      <CommandLog trace={trace} pinned={pinned} onPin={(entry) => setPinned(entry?.id)} />
    </>
  );
}

function NoTrace({
  state,
  attempt,
  specError,
}: Pick<AttemptLogProps, 'state' | 'attempt' | 'specError'>): ReactNode {
  if (state === 'pending') return <EmptyState icon={CircleDashed} title="This test is skipped on purpose" />;
  if (!attempt && specError) {
    return (
      <EmptyState icon={CircleSlash} title="This test has no result">
        Its spec was cut short, for the reason below. A page that hangs, crashes or is stopped leaves no trace
        of the test that was running.
      </EmptyState>
    );
  }
  if (!attempt) {
    return (
      <EmptyState icon={CircleSlash} title="This test did not run">
        A hook failed before it, or the run ended early.
      </EmptyState>
    );
  }
  if (attempt.context?.lastCommands.length) return <LastCommands commands={attempt.context.lastCommands} />;
  return (
    <EmptyState icon={ListX} title="No trace was kept">
      {attempt.state === 'failed' ? (
        'Tracing was off, or the page ended before it could be saved.'
      ) : (
        <>
          Run with <code>--config trace=on</code> to keep the log of attempts that pass.
        </>
      )}
    </EmptyState>
  );
}

/** An attempt's command log, or the reason why there is none. */
export function AttemptLog({
  state,
  attempt,
  specError,
  trace,
  problem,
  ...log
}: AttemptLogProps): ReactNode {
  const [query, setQuery] = useState('');
  if (!attempt?.trace) return <NoTrace state={state} attempt={attempt} specError={specError} />;
  if (problem) return <ErrorState title="The trace cannot be shown">{problem}</ErrorState>;
  if (!trace) return <div className="column" aria-busy />;
  return (
    <>
      {timelineOf(trace).length > LONG_LOG && (
        <div className="toolbar">
          <SearchField label="Filter steps" shortcut="f" value={query} onChange={setQuery} />
        </div>
      )}
      <CommandLog trace={trace} query={query} {...log} />
    </>
  );
}
