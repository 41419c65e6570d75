import './image-viewer.css';
import { type CSSProperties, type PointerEvent, type ReactNode, useState } from 'react';
import type { ReviewImage } from '../../protocol/review.ts';
import type { ViewMode, ViewSettings } from './view-controls.tsx';

export interface SideLabels {
  before: string;
  after: string;
}

interface ImageViewerProps {
  before?: ReviewImage;
  after?: ReviewImage;
  diff?: ReviewImage;
  labels: SideLabels;
  /** What the images show, for those who cannot see them. */
  subject: string;
  view: ViewSettings;
}

interface PictureProps {
  image: ReviewImage;
  alt: string;
  /** The width, in pixels, of the stage that it lies on. */
  stageWidth: number;
  style?: CSSProperties;
}

function Picture({ image, alt, stageWidth, style }: PictureProps): ReactNode {
  const { file, width, height } = image;
  return (
    <img
      src={file}
      alt={alt}
      width={width}
      height={height}
      style={{ width: `${(100 * width) / stageWidth}%`, ...style }}
    />
  );
}

/** As large as the widest image, or the room that there is. All images on stages of one width keep their proportion. */
function Stage({
  width,
  zoom,
  children,
}: {
  width: number;
  zoom: ViewSettings['zoom'];
  children: ReactNode;
}): ReactNode {
  const style = zoom === 'fit' ? { width, maxWidth: '100%' } : { width: width * zoom };
  return (
    <div className="image-stage" data-enlarged={zoom !== 'fit' && zoom > 1} style={style}>
      {children}
    </div>
  );
}

function Caption({ label, image }: { label: string; image: ReviewImage }): ReactNode {
  return (
    <>
      <strong>{label}</strong>{' '}
      <span className="muted">
        {image.width} × {image.height}
      </span>
    </>
  );
}

function SideBySide({ labels, subject, view, ...images }: ImageViewerProps): ReactNode {
  const width = Math.max(images.before?.width ?? 0, images.after?.width ?? 0);
  return (
    <div className="image-sides" data-fit={view.zoom === 'fit'}>
      {(['before', 'after'] as const).map((side) => {
        const image = images[side];
        return (
          image && (
            <figure key={side}>
              <figcaption>
                <Caption label={labels[side]} image={image} />
              </figcaption>
              <Stage width={width} zoom={view.zoom}>
                <Picture image={image} alt={`${labels[side]}: ${subject}`} stageWidth={width} />
              </Stage>
            </figure>
          )
        );
      })}
    </div>
  );
}

/** The new image over the old one: cut at a line for the slider, faded for the onion skin. */
function Overlay({
  before,
  after,
  labels,
  subject,
  view,
}: ImageViewerProps & Record<'before' | 'after', ReviewImage>): ReactNode {
  const [position, setPosition] = useState(50);
  const isSlider = view.mode === 'slider';
  const width = Math.max(before.width, after.width);
  const range = (
    <input
      type="range"
      aria-label={isSlider ? 'Slider position' : `Opacity of ${labels.after}`}
      value={position}
      onChange={(event) => setPosition(event.target.valueAsNumber)}
    />
  );
  return (
    <figure className="image-overlay">
      <figcaption>
        <Caption label={labels.before} image={before} />
        {range}
        <Caption label={labels.after} image={after} />
      </figcaption>
      <Stage width={width} zoom={view.zoom}>
        <Picture image={before} alt={`${labels.before}: ${subject}`} stageWidth={width} />
        <div
          className="image-layer"
          style={isSlider ? { clipPath: `inset(0 0 0 ${position}%)` } : { opacity: position / 100 }}
        >
          <Picture image={after} alt={`${labels.after}: ${subject}`} stageWidth={width} />
        </div>
        {isSlider && <Divider position={position} onMove={setPosition} />}
      </Stage>
    </figure>
  );
}

/** For the pointer. The range above the images does the same by keyboard. */
function Divider({ position, onMove }: { position: number; onMove: (position: number) => void }): ReactNode {
  function follow({ currentTarget, clientX, pointerId }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    onMove(Math.max(0, Math.min(100, (100 * (clientX - left)) / width)));
  }
  return (
    <div
      className="image-divider"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={follow}
    >
      <div style={{ left: `${position}%` }} />
    </div>
  );
}

/** Without the host's image, the browser subtracts one side from the other. */
function Difference({
  before,
  after,
  diff,
  subject,
  view,
}: ImageViewerProps & Record<'before' | 'after', ReviewImage>): ReactNode {
  const width = diff?.width ?? Math.max(before.width, after.width);
  return (
    <figure>
      <figcaption>
        <strong>Difference</strong>{' '}
        <span className="muted">{diff ? 'changed pixels are highlighted' : 'equal pixels are black'}</span>
      </figcaption>
      <Stage width={width} zoom={view.zoom}>
        <Picture image={diff ?? before} alt={`Difference: ${subject}`} stageWidth={width} />
        {!diff && <Picture image={after} alt="" stageWidth={width} style={{ mixBlendMode: 'difference' }} />}
      </Stage>
    </figure>
  );
}

const VIEWS = { sides: SideBySide, slider: Overlay, onion: Overlay, diff: Difference } satisfies Record<
  ViewMode,
  unknown
>;

/** Two versions of an image in the chosen mode. One alone is simply shown. */
export function ImageViewer(props: ImageViewerProps): ReactNode {
  const { before, after, view } = props;
  const View = VIEWS[view.mode];
  return (
    <div className="image-viewer">
      {before && after ? <View {...props} before={before} after={after} /> : <SideBySide {...props} />}
    </div>
  );
}
