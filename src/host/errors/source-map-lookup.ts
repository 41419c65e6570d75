import type { SourceMapInput } from '@jridgewell/trace-mapping';

export interface ScriptSource {
  /** Absolute path of the script, real or not. Relative `sources` of the map are resolved against it. */
  file: string;
  /** Missing when the script is served as it is on disk. */
  map?: SourceMapInput;
}

/** Finds the source of a script that the page loaded from `url`. */
export type SourceMapLookup = (url: string) => Promise<ScriptSource | undefined>;
