import type { ScriptSource } from '../../errors/source-map-lookup.ts';

/** A support file or a spec with all its imports, as one classic script. */
export interface Script extends ScriptSource {
  code: string;
  /** Absolute paths of the files that went into it, where they are known. */
  inputs?: string[];
}
