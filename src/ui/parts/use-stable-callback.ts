import { useCallback, useLayoutEffect, useRef } from 'react';

/** A function that never changes and calls the latest `callback`, so that memoised rows do not render again. */
export function useStableCallback<Value>(
  callback: ((value: Value) => void) | undefined,
): (value: Value) => void {
  const latest = useRef(callback);
  useLayoutEffect(() => void (latest.current = callback));
  return useCallback((value) => latest.current?.(value), []);
}
