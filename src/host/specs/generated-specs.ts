import type { Bundler, BundlerContext } from '../bundlers/bundler.ts';
import type { ServerKey } from '../server/token.ts';

/**
 * Specs that a command makes up, in place of those that `specPattern` finds. Their tests share nothing,
 * so they run in parallel, and one that hangs or crashes its page does not end its spec.
 */
export interface GeneratedSpecs {
  /** Absolute. They name the specs, and need not exist. */
  files: string[];
  /** A glob that fits such files, in place of `specPattern`. */
  pattern: string;
  /** Absolute. Holds a folder of baselines for each file. */
  snapshotsFolder: string;
  /** Where the files come from, for messages: `the Storybook`. */
  origin: string;
  /** Some tests or their snapshots were left out, so a baseline that none used may still be needed. */
  isFiltered: boolean;
  /** Leyland's own server of the pages that they open, if there is one. */
  server?: ServerKey;
  createBundler(context: BundlerContext): Promise<Bundler>;
}
