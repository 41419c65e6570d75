import { type ReactNode, useState } from 'react';
import { isMediaFileName, type ReportMedia } from '../../protocol/report.ts';
import { Notice } from '../parts/messages.tsx';

function MediaFigure({
  media: { file, name },
  isVideo,
}: {
  media: ReportMedia;
  isVideo?: boolean;
}): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  const onError = (): void => setFailed(true);
  if (!isMediaFileName(file))
    return <Notice tone="warning">{`${name} is not a file of this report.`}</Notice>;
  return (
    <figure>
      {hasFailed ? (
        <Notice tone="warning">{`${file} is missing from the report's folder, or this browser cannot show it.`}</Notice>
      ) : isVideo ? (
        <video src={file} controls preload="metadata" aria-label="Video of the spec" onError={onError} />
      ) : (
        <img src={file} alt={`Screenshot: ${name}`} loading="lazy" onError={onError} />
      )}
      <figcaption>
        <a href={file} target="_blank" rel="noreferrer">
          {name}
        </a>
      </figcaption>
    </figure>
  );
}

export function MediaView({ files, isVideo }: { files: ReportMedia[]; isVideo?: boolean }): ReactNode {
  return (
    <div className="scroll media-view">
      {files.map((media) => (
        <MediaFigure key={media.file} media={media} isVideo={isVideo} />
      ))}
    </div>
  );
}
