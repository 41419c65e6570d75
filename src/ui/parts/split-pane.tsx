import './split-pane.css';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useStoredState } from './use-stored-state.ts';

interface SplitPaneProps {
  /** Names the sized pane for its handle, and for remembering the size. */
  label: string;
  /** `row` puts the panes side by side. */
  direction?: 'row' | 'column';
  /** The pane that has the size; the other takes the rest. */
  sized?: 'first' | 'second';
  initialSize: number;
  /** Until it is resized, the sized pane takes no more than this share of the room. */
  initialShare?: number;
  /** Of either pane. */
  minSize?: number;
  children: [ReactNode, ReactNode];
}

const KEY_STEP = 24;
const NOT_RESIZED = -1;

export function SplitPane(props: SplitPaneProps): ReactNode {
  const {
    label,
    direction = 'row',
    sized = 'first',
    initialSize,
    initialShare = 1,
    minSize = 160,
    children,
  } = props;
  const container = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useStoredState<number>(`size of ${label}`, NOT_RESIZED);
  const [room, setRoom] = useState(2 * Math.max(wanted, initialSize));
  const isRow = direction === 'row';
  const min = Math.round(Math.min(minSize, room / 2));
  const max = Math.round(room - min);
  const clamp = (value: number): number => Math.round(Math.max(min, Math.min(max, value)));
  const initial = Math.min(initialSize, room * initialShare);
  const size = clamp(wanted === NOT_RESIZED ? initial : wanted);

  useLayoutEffect(() => {
    const element = container.current!;
    const measure = (): void => setRoom(isRow ? element.clientWidth : element.clientHeight);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [isRow]);

  function onPointerMove(event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top } = container.current!.getBoundingClientRect();
    const offset = isRow ? event.clientX - left : event.clientY - top;
    setWanted(clamp(sized === 'first' ? offset : room - offset));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = sized === 'first' ? KEY_STEP : -KEY_STEP;
    const [back, forth] = isRow ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const next = { [back]: size - step, [forth]: size + step, Home: min, End: max, Enter: initial }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    setWanted(clamp(next));
  }

  const fixed = { flex: `0 0 ${size}px` };
  return (
    <div className="split" data-direction={direction} ref={container}>
      <div className="column" style={sized === 'first' ? fixed : undefined}>
        {children[0]}
      </div>
      <div
        className="split-handle"
        role="separator"
        tabIndex={0}
        aria-label={`Resize ${label}`}
        aria-orientation={isRow ? 'vertical' : 'horizontal'}
        aria-valuenow={size}
        aria-valuemin={min}
        aria-valuemax={max}
        // The capture keeps a drag going over frames, which would otherwise take the pointer.
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onDoubleClick={() => setWanted(NOT_RESIZED)}
        onKeyDown={onKeyDown}
      />
      <div className="column" style={sized === 'second' ? fixed : undefined}>
        {children[1]}
      </div>
    </div>
  );
}
