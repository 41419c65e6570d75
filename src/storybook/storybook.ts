import type { IndexEntry, StoriesPlan } from '../protocol/stories.ts';

/** A Storybook that a browser can reach. */
export interface Storybook extends Pick<StoriesPlan, 'previewUrl' | 'auth'> {
  stories: IndexEntry[];
  /** Absolute. Only a built Storybook on this machine has one. */
  folder?: string;
  close(): Promise<void>;
}
