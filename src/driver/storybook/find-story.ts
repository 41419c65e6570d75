import { distance } from 'fastest-levenshtein';
import type { IndexEntry } from '../../protocol/stories.ts';
import { usageError } from '../errors/command-error.ts';

const NEAREST_SHOWN = 5;

/** `WithIcon`, `With Icon` and `with-icon` are one name. */
const simplify = (text: string): string => text.toLowerCase().replaceAll(/[\s\p{P}|]/gu, '');

/** A story is known by its displayed title and name, and by those in its id, which come from its export. */
function namesOf({ id, title, name }: IndexEntry): { titles: string[]; names: string[] } {
  const [idTitle = '', ...idName] = id.split('--');
  return { titles: [title, idTitle].map(simplify), names: [name, idName.join('')].map(simplify) };
}

function match(entries: IndexEntry[], first: string, name: string | undefined): IndexEntry | undefined {
  if (name === undefined) return entries.find(({ id }) => id === first);
  return (
    entries.find((entry) => entry.title === first && entry.name === name) ??
    entries.find((entry) => {
      const { titles, names } = namesOf(entry);
      return titles.includes(simplify(first)) && names.includes(simplify(name));
    })
  );
}

function nearest(stories: IndexEntry[], wanted: string): IndexEntry[] {
  const distanceTo = ({ id, title, name }: IndexEntry): number => {
    // The folders of a title are what is most often left out.
    const spellings = [id, title + name, title.split('/').at(-1) + name];
    return Math.min(...spellings.map((spelling) => distance(simplify(wanted), simplify(spelling))));
  };
  return stories
    .map((story) => ({ story, distance: distanceTo(story) }))
    .toSorted((a, b) => a.distance - b.distance)
    .slice(0, NEAREST_SHOWN)
    .map(({ story }) => story);
}

/** Finds a story by its id, or by its title and name. */
export function findStory(entries: IndexEntry[], first: string, name?: string): IndexEntry {
  const stories = entries.filter(({ type }) => type === 'story');
  const found = match(stories, first, name);
  if (found) return found;

  const wanted = name === undefined ? `with the id \`${first}\`` : `\`${name}\` under \`${first}\``;
  const docs = match(entries, first, name) ? ' That is a docs page, which `cy.visit()` can open.' : '';
  const lines = nearest(stories, first + (name ?? '')).map(
    (story) => `  ${story.title}, ${story.name} (${story.id})`,
  );
  const advice = lines.length > 0 ? `The nearest are:\n\n${lines.join('\n')}` : 'This Storybook has none.';
  throw usageError(`\`cy.loadStory()\` found no story ${wanted}.${docs} ${advice}`);
}
