import { createContext, use, useCallback, useSyncExternalStore } from 'react';
import type { LiveRunner, LiveState, ShownTrace } from '../../protocol/live-runner.ts';
import type { AttemptKey } from '../../protocol/runner-rpc.ts';
import type { Trace } from '../../protocol/trace.ts';

export const RunnerContext = createContext<LiveRunner | undefined>(undefined);

export const useRunner = (): LiveRunner => use(RunnerContext)!;

export function useLiveState(): LiveState {
  const { subscribe, getState } = useRunner();
  return useSyncExternalStore(subscribe, getState);
}

/** An attempt's trace as it grows, and what can print its steps and load its files. */
export function useLiveTrace(key: AttemptKey | undefined): { source?: ShownTrace; trace?: Trace } {
  const runner = useRunner();
  const source = useSyncExternalStore(runner.subscribe, () => key && runner.traceOf(key));
  const subscribe = useCallback(
    (onChange: () => void) => source?.subscribe(onChange) ?? (() => {}),
    [source],
  );
  return { source, trace: useSyncExternalStore(subscribe, () => source?.trace) };
}
