import { isRecord, tryJson } from '../host/json-values.ts';
import type { IndexEntry } from '../protocol/stories.ts';
import { UserError } from '../host/errors/user-error.ts';

const REQUIRED_FIELDS = ['id', 'title', 'name', 'type', 'importPath'];

function isEntry(entry: unknown): entry is IndexEntry {
  return (
    isRecord(entry) &&
    REQUIRED_FIELDS.every((field) => typeof entry[field] === 'string') &&
    Array.isArray(entry.tags ?? [])
  );
}

/** The stories that an index.json lists, in its order. Docs entries are left out. */
export function parseStoryIndex(text: string, source: string): IndexEntry[] {
  const index = tryJson(text);
  const refuse = (reason: string): UserError =>
    new UserError(`${source} is not a Storybook's index: ${reason}.`);
  if (index === undefined)
    throw refuse(/^\s*</.test(text) ? 'it is a web page, not JSON' : 'it is not valid JSON');
  if (!isRecord(index)) throw refuse('it has no `entries`');
  if (index.stories && !index.entries)
    throw new UserError(`${source} is from Storybook 6. \`leyland stories\` needs Storybook 7 or later.`);
  if (!isRecord(index.entries)) throw refuse('it has no `entries`');

  const entries = Object.entries(index.entries).filter(
    ([, entry]) => !isRecord(entry) || entry.type !== 'docs',
  );
  return entries.map(([key, entry]) => {
    if (isEntry(entry)) return entry;
    throw refuse(`its entry \`${key}\` lacks one of ${REQUIRED_FIELDS.join(', ')}`);
  });
}
