/** An entry of a Storybook's index.json. */
export interface IndexEntry {
  id: string;
  title: string;
  name: string;
  /** Anything but `story` is a page of documentation. */
  type: string;
  importPath: string;
  tags?: string[];
}

export interface PlannedStory extends Pick<IndexEntry, 'id' | 'title' | 'name'> {
  tags: string[];
  isSkipped: boolean;
}

/** What `leyland stories` checks in every story. */
export interface StoryChecks {
  snapshots: boolean;
  a11y: boolean;
  /** Milliseconds in which a story must render and play, unless its parameters say otherwise. */
  timeout: number;
}

/** The stories of one file, which make one spec. */
export interface StoriesPlan extends StoryChecks {
  /** The URL of Storybook's iframe.html. */
  previewUrl: string;
  auth?: { username?: string; password?: string };
  /** Where baselines are kept, from the project root. */
  snapshotsFolder: string;
  stories: PlannedStory[];
}
