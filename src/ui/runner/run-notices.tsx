import type { ReactNode } from 'react';
import { isUnfinished, type RunnerState } from '../../protocol/runner-state.ts';
import { plural } from '../parts/format.ts';
import { Notice } from '../parts/messages.tsx';
import { useLiveState, useRunner } from './use-runner.ts';

/** What the list of tests alone does not tell. */
export function RunNotices({ session: { runs, warnings } }: { session: RunnerState }): ReactNode {
  const runner = useRunner();
  const { pause } = useLiveState();
  const chosen = runs.flatMap(({ tests }) => tests ?? []);
  const isStopped = !runs.some(isUnfinished) && runs.some(({ phase }) => phase === 'stopped');
  return (
    <div className="run-notices">
      {pause && (
        <Notice tone="accent">
          {pause.next ? (
            <>
              Paused before <code>{pause.next}</code>.
            </>
          ) : (
            'Paused after the last command.'
          )}
        </Notice>
      )}
      {isStopped && <Notice>Stopped.</Notice>}
      {chosen.length > 0 && (
        <Notice>
          {`Only ${plural(chosen.length, 'chosen test')}. `}
          <button
            type="button"
            className="text-button"
            onClick={() => runner.run(runs.map(({ spec }) => ({ spec })))}
          >
            Run all tests
          </button>
        </Notice>
      )}
      {[...new Set([...warnings, ...runs.flatMap((run) => run.warnings)])].map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </div>
  );
}
