import type { TestingType } from '../../protocol/spec.ts';

/** What the command line or the module API asks of a run. Everything is parsed already. */
export interface RunOptions {
  /** Absolute. Where the command was started; `spec` is relative to it. */
  cwd: string;
  /** Absolute. */
  projectRoot: string;
  /** When left out: `e2e`, unless the project has only component specs. */
  testingType?: TestingType;
  /** Relative to the project root. */
  configFile?: string;
  /** Overrides of config keys, including those given as `--port`, `--reporter` and `--reporter-options`. */
  config?: Record<string, unknown>;
  env?: Record<string, unknown>;
  expose?: Record<string, unknown>;
  /** Paths or globs. */
  spec?: string[];
  /** A name, `name:channel`, or the path of an executable. */
  browser?: string;
  browserEndpoint?: string;
  headed?: boolean;
  /** Set by `leyland open`. */
  interactive?: boolean;
  /** Keeps the browser open after the last spec. */
  keepOpen?: boolean;
  quiet?: boolean;
  workers?: number;
  /** `index` starts at 1. */
  shard?: { index: number; total: number };
  /** A file of spec durations that balances the shards. */
  timings?: string;
  /** Only specs that changes since this Git ref may affect; `true` stands for uncommitted changes. */
  changed?: string | true;
  lastFailed?: boolean;
  /** Stops after this many failures. */
  bail?: number;
  grep?: string;
  updateSnapshots?: boolean;
  /** Deletes the baselines that no test uses. */
  pruneSnapshots?: boolean;
  passWithNoTests?: boolean;
  /** Absolute. For a run that must leave the last results in `.leyland` alone. */
  outputFolder?: string;
}
