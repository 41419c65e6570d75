import type { ReactNode } from 'react';
import type { Gallery, GalleryEntry, GalleryPlace } from '../../protocol/gallery.ts';
import { formatShare } from '../../protocol/review.ts';
import { Badge, type Tone } from '../parts/badge.tsx';
import { plural } from '../parts/format.ts';
import { ImageViewer } from './image-viewer.tsx';
import type { ViewSettings } from './view-controls.tsx';

interface GalleryCardProps {
  entry: GalleryEntry;
  labels: Gallery['labels'];
  view: ViewSettings;
}

const TONES: Record<GalleryEntry['status'], Tone> = {
  changed: 'warning',
  added: 'passed',
  removed: 'failed',
  unchanged: 'neutral',
};

const MOST_PLACES = 50;

const titleOf = ({ titlePath }: GalleryPlace): string => titlePath.join(' › ');

function OtherPlaces({ places }: { places: GalleryPlace[] }): ReactNode {
  if (places.length === 0) return null;
  return (
    <details>
      <summary>The same in {plural(places.length, 'other step')}</summary>
      <ul>
        {places.slice(0, MOST_PLACES).map((place, index) => (
          <li key={index}>
            {titleOf(place)} <code className="muted">{place.command}</code>
          </li>
        ))}
        {places.length > MOST_PLACES && <li>… and {places.length - MOST_PLACES} more</li>}
      </ul>
    </details>
  );
}

export function GalleryCard({ entry, labels, view }: GalleryCardProps): ReactNode {
  const { status, amount, before, after, diff, merged, causes = [] } = entry;
  const [place, ...others] = entry.places as [GalleryPlace, ...GalleryPlace[]];
  return (
    <article className="gallery-card">
      <div className="gallery-card-title">
        <Badge tone={TONES[status]}>{amount ? `${formatShare(amount)} changed` : status}</Badge>
        <h2>{titleOf(place)}</h2>
        <span className="muted spacer">{place.spec}</span>
        {merged && (
          <a href={merged} aria-label={`Merged PNG: ${titleOf(place)}, ${place.command}`}>
            Merged PNG
          </a>
        )}
      </div>
      <code>{place.command}</code>
      <div className="gallery-card-images" tabIndex={view.zoom === 'fit' ? undefined : 0}>
        <ImageViewer
          before={status === 'unchanged' ? undefined : before}
          after={after}
          diff={diff}
          labels={labels}
          subject={place.command}
          view={view}
        />
      </div>
      {causes.length > 0 && (
        <ul className="mono gallery-causes" aria-label="Causes">
          {causes.map((cause, index) => (
            <li key={index}>{cause}</li>
          ))}
        </ul>
      )}
      <OtherPlaces places={others} />
    </article>
  );
}
