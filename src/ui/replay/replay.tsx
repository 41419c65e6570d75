import './replay.css';
import {
  type CSSProperties,
  type ReactNode,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { TraceSnapshot } from '../../protocol/trace-dom.ts';
import type { AssetLoader, Trace } from '../../protocol/trace.ts';
import { plural } from '../parts/format.ts';
import { ErrorState, Notice } from '../parts/messages.tsx';
import { Marks } from './marks.tsx';
import { OFFLINE_POLICY, SANDBOX, showSnapshot } from './show-snapshot.ts';
import type { ShownSnapshot } from './show-snapshot.ts';
import { loadSnapshotAssets } from './snapshot-assets.ts';

export interface ReplayProps {
  trace: Trace;
  snapshot: TraceSnapshot;
  loadAsset: AssetLoader;
  /** False hides the marks on the elements and the click point. */
  highlight?: boolean;
  onScale?: (scale: number) => void;
}

interface Outcome {
  snapshot: TraceSnapshot;
  shown?: ShownSnapshot;
  isSettled?: boolean;
  lostCount?: number;
  error?: string;
}

function useScaleToFit(
  holder: RefObject<HTMLElement | null>,
  { width, height }: TraceSnapshot['viewport'],
): number {
  const [room, setRoom] = useState({ width: Infinity, height: Infinity });
  useLayoutEffect(() => {
    const element = holder.current!;
    const measure = (): void => setRoom({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [holder]);
  return Math.min(1, room.width / width || 1, room.height / height || 1);
}

function useShownSnapshot(
  frame: RefObject<HTMLIFrameElement | null>,
  props: ReplayProps,
): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));

  // A live trace is replaced with every step, but a snapshot's nodes never change; only its assets may come later.
  useEffect(() => {
    const { trace, snapshot, loadAsset } = latest.current;
    let isCurrent = true;
    async function show(): Promise<void> {
      const assets = await loadSnapshotAssets(trace, snapshot.root, loadAsset);
      if (!isCurrent) return;
      const shown = showSnapshot(frame.current!, {
        nodes: trace.nodes,
        snapshot,
        assets,
        policy: OFFLINE_POLICY,
      });
      const { lostCount } = assets;
      setOutcome({ snapshot, shown, lostCount });
      await shown.settled;
      if (isCurrent) setOutcome({ snapshot, shown, lostCount, isSettled: true });
    }
    show().catch((error: Error) => isCurrent && setOutcome({ snapshot, error: error.message }));
    return () => void (isCurrent = false);
  }, [frame, props.snapshot, props.trace.assets]);
  return outcome;
}

/** Shows the page of one snapshot, scaled down to fit its parent. */
export function Replay(props: ReplayProps): ReactNode {
  const { snapshot, highlight = true, onScale } = props;
  const { width, height } = snapshot.viewport;
  const holder = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const scale = useScaleToFit(holder, snapshot.viewport);
  const outcome = useShownSnapshot(frame, props);
  const isBusy = outcome?.snapshot !== snapshot || !(outcome.isSettled || outcome.error);
  useEffect(() => onScale?.(scale), [onScale, scale]);

  return (
    <div ref={holder} className="replay" aria-busy={isBusy}>
      {outcome?.error && <ErrorState title="This step cannot be replayed">{outcome.error}</ErrorState>}
      <div
        className="replay-page"
        data-failed={Boolean(outcome?.error)}
        style={{ '--replay-width': `${width * scale}px`, height: height * scale } as CSSProperties}
      >
        <div className="replay-viewport" style={{ width, height, scale: scale < 1 ? scale : undefined }}>
          <iframe ref={frame} sandbox={SANDBOX} title="The page at this step" />
          {highlight && outcome?.shown && <Marks shown={outcome.shown} point={outcome.snapshot.point} />}
        </div>
      </div>
      {outcome?.lostCount ? (
        <Notice tone="warning">
          {`The page is shown without ${plural(outcome.lostCount, 'file')} (images, fonts or style sheets): they are missing from the trace, or damaged.`}
        </Notice>
      ) : null}
    </div>
  );
}
