import { ListX, Pause, Play, RotateCw, Square, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { isUnfinished, type RunnerState } from '../../protocol/runner-state.ts';
import { IconButton } from '../parts/button.tsx';
import { StateIcon } from '../parts/state-icon.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { failedChoices } from './test-rows.ts';
import { useLiveState, useRunner } from './use-runner.ts';

function Totals({ runs }: Pick<RunnerState, 'runs'>): ReactNode {
  const counts = { passed: 0, failed: runs.filter(({ error }) => error).length, pending: 0, skipped: 0 };
  for (const { plan } of runs)
    for (const { state } of plan) if (state !== 'queued' && state !== 'running') counts[state]++;
  const states = (['passed', 'failed', 'pending', 'skipped'] as const).filter(
    (state, index) => index < 2 || counts[state] > 0,
  );
  return (
    <ul className="run-totals spacer" aria-label="Totals">
      {states.map((state) => (
        <li key={state} title={state} data-empty={counts[state] === 0}>
          <StateIcon state={state} decorative />
          {counts[state]}
          <span className="visually-hidden">{` ${state}`}</span>
        </li>
      ))}
    </ul>
  );
}

export function RunControls({ session: { runs, specs } }: { session: RunnerState }): ReactNode {
  const runner = useRunner();
  const { pause } = useLiveState();
  const isRunning = runs.some(isUnfinished);
  const failed = failedChoices(specs);
  const when = (isPossible: unknown, action: () => void): (() => void) | undefined =>
    isPossible ? () => action() : undefined;
  const actions = {
    r: when(runs.length > 0, () => runner.run(runs.map(({ spec, tests }) => ({ spec, tests })))),
    f: when(failed.length > 0, () => runner.run(failed)),
    s: when(isRunning, runner.stop),
    p: when(isRunning && !pause, runner.pause),
    n: when(pause, runner.step),
    c: when(pause, runner.resume),
  };
  useShortcuts(actions);
  const control = (key: keyof typeof actions): object => ({
    onClick: actions[key],
    disabled: !actions[key],
    'aria-keyshortcuts': key,
  });

  return (
    <div className="toolbar run-controls">
      <Totals runs={runs} />
      <IconButton
        icon={pause ? Play : Pause}
        label={pause ? 'Resume' : 'Pause'}
        {...control(pause ? 'c' : 'p')}
      />
      <IconButton icon={StepForward} label={pause?.next ? `Step: ${pause.next}` : 'Step'} {...control('n')} />
      <IconButton icon={Square} label="Stop" {...control('s')} />
      <IconButton icon={ListX} label="Run failed tests" {...control('f')} />
      <IconButton icon={RotateCw} label="Run again" {...control('r')} />
    </div>
  );
}
