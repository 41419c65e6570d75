import type { IndexEntry, PlannedStory } from '../protocol/stories.ts';
import { titleFilter } from '../protocol/title-filter.ts';

/** The flags of the same names in @storybook/test-runner. */
export interface TagFilters {
  /** Only stories with one of these are tests. */
  includeTags?: string[];
  /** Stories with one of these are no tests. */
  excludeTags?: string[];
  /** Stories with one of these are reported as pending. */
  skipTags?: string[];
}

const ALWAYS_SKIPPED = ['skip', 'skip-test'];

/** The file's path from the Storybook's project, kept inside that project: it names baselines too. */
function specPathOf({ importPath }: IndexEntry): string {
  const parts = importPath.split(/[\\/]/).filter((part) => !['', '.', '..'].includes(part));
  return parts.map((part) => part.replaceAll(/[<>:"|?*\p{Cc}]/gu, '_')).join('/') || 'stories';
}

/** The stories to report, by the path of their file. A file with no story for `--grep` is left out. */
export function planStories(
  entries: IndexEntry[],
  { includeTags, excludeTags = [], skipTags = [], grep }: TagFilters & { grep?: string },
): Map<string, PlannedStory[]> {
  // Since Storybook 8.1 every story has these two, unless `!test` or `!dev` takes one away.
  const hasTestTags = entries.some(({ tags }) => tags?.includes('test') || tags?.includes('dev'));
  const files = new Map<string, PlannedStory[]>();
  const filtered = new Set<string>();
  const isGrepped = titleFilter(grep);

  for (const entry of entries) {
    const { id, title, name, tags = [] } = entry;
    const hasAny = (wanted: string[]): boolean => wanted.some((tag) => tags.includes(tag));
    if (hasAny(excludeTags) || (includeTags && !hasAny(includeTags))) continue;
    const isSkipped =
      hasAny([...ALWAYS_SKIPPED, ...skipTags]) || (hasTestTags && !includeTags && !hasAny(['test']));
    const path = specPathOf(entry);
    if (!files.has(path)) files.set(path, []);
    files.get(path)?.push({ id, title, name, tags, isSkipped });
    if (isGrepped(`${title} ${name}`)) filtered.add(path);
  }
  return new Map([...files].filter(([path]) => filtered.has(path)));
}
