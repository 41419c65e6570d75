import { type ReactNode, useEffect, useState } from 'react';
import type { Point } from '../../protocol/trace-dom.ts';
import type { ShownSnapshot } from './show-snapshot.ts';

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** In the viewport of the outermost document. */
function boxOf(element: Element, outermost: Document | undefined): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  const frame = element.ownerDocument === outermost ? null : element.ownerDocument.defaultView?.frameElement;
  if (!frame) return { left, top, width, height };
  const outer = boxOf(frame, outermost);
  return {
    left: outer.left + frame.clientLeft + left,
    top: outer.top + frame.clientTop + top,
    width,
    height,
  };
}

interface MarksProps {
  shown: ShownSnapshot;
  point: Point | undefined;
}

/** Lies over the frame, so that the replayed page is as it was. It follows the elements when that is scrolled. */
export function Marks({ shown, point }: MarksProps): ReactNode {
  const [marks, setMarks] = useState<{ boxes: Box[]; point?: Point }>({ boxes: [] });

  useEffect(() => {
    const stop = new AbortController();
    const measure = (): Box[] => shown.marked.map((element) => boxOf(element, shown.documents[0]));
    let [origin] = measure();
    const update = (): void => {
      const boxes = measure();
      const [dx, dy] = boxes[0] && origin ? [boxes[0].left - origin.left, boxes[0].top - origin.top] : [0, 0];
      if (!stop.signal.aborted) setMarks({ boxes, point: point && { x: point.x + dx, y: point.y + dy } });
    };
    update();
    void shown.settled.then(() => {
      [origin] = measure();
      update();
    });
    for (const document of shown.documents)
      document.addEventListener('scroll', update, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, [shown, point]);

  return (
    <div className="replay-marks" aria-hidden>
      {marks.boxes.map(
        (box, index) => box.width + box.height > 0 && <div key={index} className="replay-mark" style={box} />,
      )}
      {marks.point && <div className="replay-point" style={{ left: marks.point.x, top: marks.point.y }} />}
    </div>
  );
}
