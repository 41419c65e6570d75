import { useEffect, useState } from 'react';
import type { Trace } from '../../protocol/trace.ts';
import { loadTrace } from '../replay/load-trace.ts';

/** It has neither while the file is loading, or if there is no file. */
export interface LoadedTrace {
  trace?: Trace;
  problem?: string;
}

export function useTrace(file: string | undefined): LoadedTrace {
  const [loaded, setLoaded] = useState<LoadedTrace & { file?: string }>({});
  useEffect(() => {
    if (!file) return;
    let isWanted = true;
    loadTrace(file).then(
      (trace) => isWanted && setLoaded({ file, trace }),
      (error: Error) => isWanted && setLoaded({ file, problem: error.message }),
    );
    return () => void (isWanted = false);
  }, [file]);
  return loaded.file === file ? loaded : {};
}
