import { join } from 'node:path';
import type { Gallery, GalleryEntry } from '../../protocol/gallery.ts';
import { formatShare } from '../../protocol/review.ts';
import { colors, formatWarning, inertLine, plural } from '../reporters/terminal/text.ts';

const MOST_LISTED = 10;

function formatChange({ amount = 0, places: [place] }: GalleryEntry): string {
  const title = inertLine(place?.titlePath.join(' > ') ?? '');
  return `  ${formatShare(amount).padStart(6)}  ${title}  ${colors.dim(inertLine(place?.command ?? ''))}`;
}

/** The largest changes, the totals, and where the gallery is. */
export function formatGallery({ entries, problems, notes }: Gallery, folder: string): string {
  const having = (status: GalleryEntry['status']): GalleryEntry[] =>
    entries.filter((entry) => entry.status === status);
  const totals = (['changed', 'added', 'removed', 'unchanged'] as const).map(
    (status) => `${having(status).length} ${status}`,
  );
  const warnings = [
    ...notes,
    ...(entries.length === 0
      ? ['No test touched an element that shows, so there is nothing to compare.']
      : []),
    ...(problems.length > 0
      ? [
          `${plural(problems.length, 'test')} did not pass on one side or both, so later steps may be missing.`,
        ]
      : []),
  ];
  return [
    having('changed').slice(0, MOST_LISTED).map(formatChange).join('\n'),
    warnings.map(formatWarning).join('\n'),
    `${colors.bold(totals.join(', '))}\nGallery: ${join(folder, 'index.html')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
