import './gallery-view.css';
import { Images } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Gallery, GalleryEntry, GalleryProblem } from '../../protocol/gallery.ts';
import { ButtonGroup } from '../parts/button.tsx';
import { plural } from '../parts/format.ts';
import { EmptyState, Notice } from '../parts/messages.tsx';
import { matcherFor, SearchField } from '../parts/search-field.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { AppHeader } from '../theme/app-header.tsx';
import { GalleryCard } from './gallery-card.tsx';
import { useViewSettings, VIEW_SHORTCUTS, ViewControls } from './view-controls.tsx';

const FILTERS = {
  Differences: ({ status }: GalleryEntry) => status !== 'unchanged',
  Unchanged: ({ status }: GalleryEntry) => status === 'unchanged',
};

type Filter = keyof typeof FILTERS;

const SHORTCUTS = [
  { keys: ['j', 'k'], action: 'Next and previous element' },
  ...VIEW_SHORTCUTS,
  { keys: ['/'], action: 'Search' },
];

const searchTextOf = ({ places }: GalleryEntry): string =>
  places.flatMap(({ spec, titlePath, command }) => [spec, ...titlePath, command]).join(' ');

function Problems({
  problems,
  labels,
}: {
  problems: GalleryProblem[];
  labels: Gallery['labels'];
}): ReactNode {
  if (problems.length === 0) return null;
  return (
    <details className="gallery-problems">
      <summary>
        {plural(problems.length, 'test')} did not pass on one side or both, so later steps may be missing
      </summary>
      <ul>
        {problems.map(({ spec, titlePath, before = 'absent', after = 'absent' }, index) => (
          <li key={index}>
            {[spec, ...titlePath].join(' › ')}{' '}
            <span className="muted">
              {labels.before}: {before}, {labels.after}: {after}
            </span>
          </li>
        ))}
      </ul>
    </details>
  );
}

function scrollToCard(scroller: HTMLElement, direction: 1 | -1): void {
  const top = scroller.getBoundingClientRect().top;
  const cards = [...scroller.querySelectorAll('article')];
  const isBeyond = (card: Element): boolean => direction * (card.getBoundingClientRect().top - top) > 20;
  (direction > 0 ? cards.find(isBeyond) : cards.findLast(isBeyond))?.scrollIntoView();
}

export function GalleryView({ gallery }: { gallery: Gallery }): ReactNode {
  const { labels, entries, problems, notes } = gallery;
  const [filter, setFilter] = useState<Filter>('Differences');
  const [query, setQuery] = useState('');
  const view = useViewSettings();
  const scroller = useRef<HTMLDivElement>(null);
  useShortcuts({ j: () => scrollToCard(scroller.current!, 1), k: () => scrollToCard(scroller.current!, -1) });

  const matches = matcherFor(query);
  const shown = entries.filter((entry) => FILTERS[filter](entry) && matches(searchTextOf(entry)));
  const filters = (Object.keys(FILTERS) as Filter[]).map((value) => ({
    value,
    label: `${value} (${entries.filter(FILTERS[value]).length})`,
  }));
  const emptiness = filter === 'Differences' ? 'Nothing looks different' : 'Nothing looks the same';

  return (
    <>
      <AppHeader title="compare" shortcuts={SHORTCUTS}>
        <span className="truncate">
          {labels.before} → {labels.after}
        </span>
      </AppHeader>
      <main className="column">
        <div className="toolbar gallery-toolbar">
          <ButtonGroup label="Show" options={filters} value={filter} onChange={setFilter} />
          <SearchField label="Search tests and steps" value={query} onChange={setQuery} />
          <ViewControls view={view} />
        </div>
        {notes.map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
        <div
          className="scroll gallery"
          ref={scroller}
          role="group"
          aria-label="Elements, by amount of change"
          tabIndex={0}
        >
          <Problems problems={problems} labels={labels} />
          {shown.map((entry) => (
            <GalleryCard
              key={`${entry.before?.file} ${entry.after?.file}`}
              entry={entry}
              labels={labels}
              view={view}
            />
          ))}
          {shown.length === 0 && (
            <EmptyState
              icon={Images}
              title={
                entries.length === 0
                  ? 'No test touched an element'
                  : query
                    ? 'Nothing matches the search'
                    : emptiness
              }
            />
          )}
        </div>
      </main>
    </>
  );
}
