import './run-view.css';
import { Hourglass, ListChecks, MousePointerClick } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { isUnfinished, type LiveTest, type RunnerState } from '../../protocol/runner-state.ts';
import { SnapshotView } from '../log/snapshot-view.tsx';
import { type TimeTravel, useTimeTravel } from '../log/use-time-travel.ts';
import { EmptyState } from '../parts/messages.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { AppStage } from './app-stage.tsx';
import { RunControls } from './run-controls.tsx';
import { RunNotices } from './run-notices.tsx';
import { Failure, TestLog } from './test-log.tsx';
import { rowToFollow, treeRows } from './test-rows.ts';
import { TestTree } from './test-tree.tsx';
import { useLiveState, useLiveTrace } from './use-runner.ts';

const latestAttempt = ({ state, attempts }: LiveTest): number =>
  state === 'running' || state === 'queued' ? attempts.length : Math.max(0, attempts.length - 1);

function NoTests({ runs }: Pick<RunnerState, 'runs'>): ReactNode {
  if (runs.some(isUnfinished)) return <EmptyState icon={Hourglass} title="Loading the spec" />;
  if (runs.some(({ phase }) => phase === 'ended'))
    return <EmptyState icon={ListChecks} title="This spec has no tests" />;
  return (
    <EmptyState icon={MousePointerClick} title="Choose a spec">
      Its tests and their commands appear here.
    </EmptyState>
  );
}

/** The tests and the chosen one's log on the left, and the app or its past on the right. */
export function RunView({ session }: { session: RunnerState }): ReactNode {
  const { runs } = session;
  const { pause } = useLiveState();
  const rows = useMemo(() => treeRows(runs), [runs]);
  const [choice, setChoice] = useState<{ key: string; attempt?: number }>();
  const chosen = rows.find(({ key }) => key === choice?.key);
  const row = chosen ?? rowToFollow(rows);
  const test = row?.type === 'test' ? row.test : undefined;
  const attempt = test ? ((chosen && choice?.attempt) ?? latestAttempt(test)) : 0;
  const hasBegun = test && (test.state !== 'queued' || row?.run.phase === 'stopped');
  const { source, trace } = useLiveTrace(
    row && hasBegun ? { spec: row.run.spec, testId: test.id, attempt } : undefined,
  );

  const time = useTimeTravel(trace);
  const travel: TimeTravel = {
    ...time,
    pin(entry) {
      time.pin(entry);
      if (!entry || !row) return;
      // The log must not move on to the next test under a pin.
      setChoice({ key: row.key, attempt });
      source?.print(entry.id);
    },
  };
  const unpin = time.pinned === undefined ? undefined : (): void => time.pin(undefined);
  useShortcuts({ Escape: unpin });
  const isBusy = runs.some(isUnfinished) && !pause;

  return (
    <SplitPane label="the command log" initialSize={420} minSize={260}>
      <section
        className="column run-panel"
        aria-label="Tests and commands"
        // Until the spec has ended, a click here must not take the focus from the app.
        onMouseDown={(event) => runs.some(isUnfinished) && event.preventDefault()}
      >
        <RunControls session={session} />
        <RunNotices session={session} />
        {rows.length === 0 ? (
          <NoTests runs={runs} />
        ) : (
          <SplitPane label="the list of tests" direction="column" initialSize={200} minSize={56}>
            <TestTree rows={rows} selected={row} onSelect={({ key }) => setChoice({ key })} />
            <div className="column test-log">
              {row?.type === 'error' && <Failure error={row.run.error!} />}
              {row && test && (
                <TestLog
                  test={test}
                  attempt={attempt}
                  onAttempt={(next) => setChoice({ key: row.key, attempt: next })}
                  trace={trace}
                  travel={travel}
                />
              )}
            </div>
          </SplitPane>
        )}
      </section>
      <AppStage label={runs.findLast(({ phase }) => phase !== 'queued')?.spec} isBusy={isBusy}>
        {trace && source && time.shown && (
          <SnapshotView trace={trace} entry={time.shown} loadAsset={source.loadAsset} onUnpin={unpin} />
        )}
      </AppStage>
    </SplitPane>
  );
}
