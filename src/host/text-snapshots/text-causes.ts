import { diffArrays } from 'diff';
import { plural } from '../reporters/terminal/text.ts';

const LONGEST_QUOTE = 80;
const MOST_CAUSES = 50;
const TIME_LIMIT = 2000;

/** An attribute with its value, a bracket or tag name, or the text between two tags. */
const MARKUP_TOKEN = /(?<=>)[^<]+|[^\s<>="]+(?:="[^"]*")?|<\/?[^\s>]+|>/g;

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}

/** Cuts a long common start, so that the difference itself is not what `shorten` drops. */
function fromFirstDifference(before: string, after: string): [string, string] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const cut = (text: string): string => (same > LONGEST_QUOTE / 2 ? `…${text.slice(same - 20)}` : text);
  return [shorten(cut(before)), shorten(cut(after))];
}

function describeTag(tag: string, before: string, after: string): string {
  const [old = [], now = []] = [before, after].map((line) => [...(line.match(MARKUP_TOKEN) ?? [])]);
  const [gone, come] = [
    old.filter((token) => !now.includes(token)),
    now.filter((token) => !old.includes(token)),
  ];
  const [from, to] = fromFirstDifference(gone.join(' '), come.join(' '));
  const isText = (tokens: string[], line: string): boolean =>
    tokens.every((token) => line.includes(`>${token}<`));
  if (isText(gone, before) && isText(come, after)) return `text "${from}" → "${to}"`;
  if (from && to) return `${tag}: ${from} → ${to}`;
  return to ? `${tag}: added ${to}` : `${tag}: removed ${from}`;
}

function describeEdit(before: string, after: string): string {
  const [oldTag, newTag] = [before, after].map((line) => /^<([^\s>/]+)/.exec(line)?.[1]);
  if (oldTag && oldTag === newTag) return describeTag(oldTag, before, after);
  return fromFirstDifference(before.replace(/,$/, ''), after.replace(/,$/, '')).join(' → ');
}

function describeBlock(verb: string, lines: string[]): string[] {
  const [first, ...rest] = lines;
  if (first === undefined) return [];
  const more = rest.length > 0 ? ` and ${plural(rest.length, 'more line')}` : '';
  return [`${verb} ${shorten(first.replace(/,$/, ''))}${more}`];
}

function describeStretch(removed: string[], added: string[]): string[] {
  if (removed.length === added.length) return removed.map((line, index) => describeEdit(line, added[index]!));
  return [...describeBlock('removed', removed), ...describeBlock('added', added)];
}

/** One line for each edit, worded alike wherever it occurs, so that the review can group snapshots by it. */
export function textCauses(expected: string, actual: string): string[] {
  // Without their indentation, the lines inside a new wrapper stay the same.
  const [before = [], after = []] = [expected, actual].map((text) =>
    text.split('\n').map((line) => line.trim()),
  );
  const changes = diffArrays(before, after, { timeout: TIME_LIMIT }) ?? [];
  const causes = changes.flatMap((change, index) => {
    if (change.removed)
      return describeStretch(change.value, changes[index + 1]?.added ? changes[index + 1]!.value : []);
    return change.added && !changes[index - 1]?.removed ? describeStretch([], change.value) : [];
  });
  return [...new Set(causes)].slice(0, MOST_CAUSES);
}
