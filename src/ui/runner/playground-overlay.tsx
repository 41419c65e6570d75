import './playground.css';
import type { CSSProperties, MouseEvent, ReactNode } from 'react';
import type { Point } from '../../protocol/runner-rpc.ts';
import type { Rectangle } from '../../protocol/screenshots.ts';
import type { PlaygroundState } from './use-playground.ts';

/** Lies over the app, so that pointing and clicking reach the playground and leave the app as it is. */
export function PlaygroundOverlay({
  playground,
  scale,
}: {
  playground: PlaygroundState;
  scale: number;
}): ReactNode {
  const { match, preview } = playground;
  const place = ({ x, y, width, height }: Rectangle): CSSProperties => ({
    left: x * scale,
    top: y * scale,
    width: width * scale,
    height: height * scale,
  });
  function pointOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: (clientX - left) / scale, y: (clientY - top) / scale };
  }

  return (
    <div
      className="playground-overlay"
      aria-hidden
      onMouseMove={(event) => playground.point(pointOf(event))}
      onMouseLeave={() => playground.point(undefined)}
      // The field keeps the focus, and the app's menus stay open.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => playground.pick(pointOf(event))}
      onWheel={(event) => playground.scroll(pointOf(event), { x: event.deltaX, y: event.deltaY })}
    >
      {match?.boxes.map((box, index) => (
        <div key={index} className="playground-match" style={place(box)} />
      ))}
      {preview?.boxes[0] && <div className="playground-preview" style={place(preview.boxes[0])} />}
      {preview?.query && <code className="playground-hint">{preview.query}</code>}
    </div>
  );
}
