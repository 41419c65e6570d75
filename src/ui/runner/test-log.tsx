import { CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LiveTest } from '../../protocol/runner-state.ts';
import type { Trace } from '../../protocol/trace.ts';
import { AttemptPicker } from '../log/attempt-picker.tsx';
import { CommandLog } from '../log/command-log.tsx';
import { ErrorView, type ErrorViewProps } from '../log/error-view.tsx';
import { finalStep } from '../log/timeline.ts';
import type { TimeTravel } from '../log/use-time-travel.ts';
import { EmptyState } from '../parts/messages.tsx';
import type { ShownState } from '../parts/state-icon.tsx';
import { useRunner } from './use-runner.ts';

interface TestLogProps {
  test: LiveTest;
  attempt: number;
  onAttempt: (attempt: number) => void;
  trace?: Trace;
  travel: TimeTravel;
}

const WITHOUT_LOG: Record<LiveTest['state'], string> = {
  pending: 'This test is skipped on purpose',
  skipped: 'This test did not run',
  queued: 'This test has not run',
  running: 'Starting',
  passed: 'Its log was lost with its page',
  failed: 'Its log was lost with its page',
};

export function Failure(props: ErrorViewProps): ReactNode {
  const runner = useRunner();
  return (
    <div className="test-failure" role="region" aria-label="Failure" tabIndex={0}>
      <ErrorView {...props} editor={{ open: runner.openInEditor }} />
    </div>
  );
}

/** One attempt's commands, and its error below them. */
export function TestLog({ test, attempt, onAttempt, trace, travel }: TestLogProps): ReactNode {
  const states: ShownState[] = test.attempts.map(({ state }) => state);
  if (test.state === 'running') states.push('running');
  const { error, failedHook, context } = test.attempts[attempt] ?? {};
  return (
    <>
      <div className="toolbar test-log-head">
        <h2 className="truncate spacer" title={test.titlePath.join(' › ')}>
          {test.titlePath.at(-1)}
        </h2>
        <AttemptPicker states={states} value={attempt} onChange={onAttempt} />
      </div>
      {trace ? (
        <CommandLog
          key={trace.startedAt}
          trace={trace}
          pinned={travel.pinned}
          onPin={travel.pin}
          onHover={travel.hover}
          follow={test.state === 'running'}
          reveal={error && finalStep(trace)?.id}
        />
      ) : (
        <EmptyState icon={CircleDashed} title={WITHOUT_LOG[test.state]} />
      )}
      {error && <Failure error={error} failedHook={failedHook} context={context} />}
    </>
  );
}
