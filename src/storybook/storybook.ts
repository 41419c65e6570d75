import type { ServerKey } from '../host/server/token.ts';
import type { IndexEntry, StoriesPlan } from '../protocol/stories.ts';

/** A Storybook that a browser can reach. */
export interface Storybook extends Pick<StoriesPlan, 'previewUrl' | 'auth'> {
  stories: IndexEntry[];
  /** Absolute. Only a built Storybook on this machine has a folder, and a server of Leyland's. */
  folder?: string;
  server?: ServerKey;
  close(): Promise<void>;
}
