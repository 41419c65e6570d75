import './app-stage.css';
import { AppWindow, Globe, SquareDashedMousePointer } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { AppView } from '../../protocol/live-runner.ts';
import { IconButton } from '../parts/button.tsx';
import { EmptyState } from '../parts/messages.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { PlaygroundBar } from './playground-bar.tsx';
import { PlaygroundOverlay } from './playground-overlay.tsx';
import { usePlayground } from './use-playground.ts';
import { useLiveState, useRunner } from './use-runner.ts';

interface AppStageProps {
  /** Stands in for the URL, which a component does not have. */
  label?: string;
  /** A test is acting on the app. */
  isBusy: boolean;
  /** Shown over the app. */
  children?: ReactNode;
}

function Address({ app, label }: { app?: AppView; label?: string }): ReactNode {
  const text = app?.url ?? label;
  return (
    <div className="snapshot-address">
      {app?.url ? <Globe size={13} aria-hidden /> : <AppWindow size={13} aria-hidden />}
      <span className="truncate spacer" title={text}>
        {text}
      </span>
      {app && (
        <span title="Viewport and scale">{`${app.viewport.width} × ${app.viewport.height}${app.scale < 1 ? ` (${Math.round(app.scale * 100)}%)` : ''}`}</span>
      )}
    </div>
  );
}

/** The place for the app's frame. The frame is the driver's, and only lies over this. */
export function AppStage({ label, isBusy, children }: AppStageProps): ReactNode {
  const runner = useRunner();
  const { app } = useLiveState();
  const area = useRef<HTMLDivElement>(null);
  const [wantsPlayground, setWantsPlayground] = useState(false);
  const canPlay = app !== undefined && !isBusy;
  const isPlaying = wantsPlayground && canPlay;
  const playground = usePlayground(isPlaying);
  const toggle = (): void => setWantsPlayground(!wantsPlayground);
  useShortcuts({ e: canPlay ? toggle : undefined, Escape: isPlaying ? toggle : undefined });

  useLayoutEffect(() => {
    const element = area.current!;
    const observer = new ResizeObserver(() => runner.placeApp(element.getBoundingClientRect()));
    observer.observe(element);
    return () => observer.disconnect();
  }, [runner]);

  const frame = app && {
    left: app.offset.x,
    top: app.offset.y,
    width: app.viewport.width * app.scale,
    height: app.viewport.height * app.scale,
  };
  return (
    <section className="column app-stage" aria-label="App">
      <div className="toolbar" inert={Boolean(children)}>
        <IconButton
          icon={SquareDashedMousePointer}
          label="Selector playground"
          aria-keyshortcuts="e"
          aria-pressed={isPlaying}
          disabled={!canPlay}
          onClick={toggle}
        />
        {isPlaying ? (
          <PlaygroundBar playground={playground} onClose={toggle} />
        ) : (
          <Address app={app} label={label} />
        )}
      </div>
      <div className="app-room">
        <div className="column app-area" ref={area}>
          {!app && !isBusy && <EmptyState icon={AppWindow} title="The app appears here" />}
          {app && (
            <div className="app-outline" style={frame}>
              {isPlaying && <PlaygroundOverlay playground={playground} scale={app.scale} />}
            </div>
          )}
        </div>
      </div>
      {children && (
        <div className="column app-past" data-busy={isBusy}>
          {children}
        </div>
      )}
    </section>
  );
}
