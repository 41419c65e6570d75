import type { Trace } from '../../protocol/trace.ts';
import { matcherFor } from '../parts/search-field.tsx';
import { isStep, type LogEntry, textOf, timelineOf } from './timeline.ts';

/** A heading's is a string, an entry's is its id. */
export type RowKey = string | number;

export type LogRow =
  | { type: 'heading'; key: string; title: string; count?: number }
  | { type: 'routes' | 'doubles'; key: string }
  | { type: 'entry'; key: number; entry: LogEntry; number?: number; depth: number; isGroup: boolean };

interface Section {
  key: string;
  title: string;
  entries: LogEntry[];
}

function sectionsOf(trace: Trace): Section[] {
  const sections = new Map<string, Section>();
  for (const entry of timelineOf(trace)) {
    const key = entry.hook ? `hook ${entry.hook.index}` : 'body';
    if (!sections.has(key)) sections.set(key, { key, title: entry.hook?.name ?? 'test body', entries: [] });
    sections.get(key)!.entries.push(entry);
  }
  return [...sections.values()];
}

function entryRows({ entries }: Section, collapsed: ReadonlySet<RowKey>, query: string): LogRow[] {
  const matches = matcherFor(query);
  const groups = new Set(entries.map((entry) => entry.parent));
  const places = new Map<number | undefined, { depth: number; hidesChildren: boolean }>();
  let commands = 0;
  return entries.flatMap((entry): LogRow[] => {
    const parent = places.get(entry.parent);
    const depth = parent ? parent.depth + 1 : 0;
    const isHidden = parent?.hidesChildren ?? false;
    places.set(entry.id, { depth, hidesChildren: isHidden || collapsed.has(entry.id) });
    const number = isStep(entry) && entry.kind !== 'event' ? ++commands : undefined;
    if (query ? !matches(textOf(entry)) : isHidden) return [];
    return [{ type: 'entry', key: entry.id, entry, number, depth, isGroup: groups.has(entry.id) }];
  });
}

/** The command log as one flat list, which is what a virtual list needs. A query looks inside what is collapsed. */
export function logRows(trace: Trace, collapsed: ReadonlySet<RowKey>, query = ''): LogRow[] {
  const table = (type: 'routes' | 'doubles', title: string): LogRow[] => {
    const count = trace[type].length;
    if (count === 0 || query) return [];
    const heading: LogRow = { type: 'heading', key: type, title, count };
    return collapsed.has(type) ? [heading] : [heading, { type, key: `${type} table` }];
  };
  const sections = sectionsOf(trace).flatMap((section): LogRow[] => {
    const heading: LogRow = { type: 'heading', key: section.key, title: section.title };
    if (!query && collapsed.has(section.key)) return [heading];
    const rows = entryRows(section, collapsed, query);
    return rows.length > 0 ? [heading, ...rows] : [];
  });
  return [...table('routes', 'routes'), ...table('doubles', 'spies and stubs'), ...sections];
}
