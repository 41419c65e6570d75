import './runner-app.css';
import { PanelLeft } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { LiveRunner } from '../../protocol/live-runner.ts';
import type { RunnerState } from '../../protocol/runner-state.ts';
import { ErrorView } from '../log/error-view.tsx';
import { Badge } from '../parts/badge.tsx';
import { IconButton } from '../parts/button.tsx';
import { ErrorState, Notice } from '../parts/messages.tsx';
import type { ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { useStoredState } from '../parts/use-stored-state.ts';
import { AppFrame } from '../theme/app-frame.tsx';
import { AppHeader } from '../theme/app-header.tsx';
import { RunView } from './run-view.tsx';
import { SpecList } from './spec-list.tsx';
import { RunnerContext, useLiveState } from './use-runner.ts';

const SHORTCUTS: ShortcutHelp[] = [
  { keys: ['/'], action: 'Search specs' },
  { keys: ['a'], action: 'Run all listed specs' },
  { keys: ['r'], action: 'Run again' },
  { keys: ['f'], action: 'Run failed tests' },
  { keys: ['s'], action: 'Stop' },
  { keys: ['p'], action: 'Pause' },
  { keys: ['n'], action: 'Step' },
  { keys: ['c'], action: 'Resume' },
  { keys: ['↑', '↓'], action: 'Move through specs, tests or steps' },
  { keys: ['b'], action: 'Before or after the pinned step' },
  { keys: ['Esc'], action: 'Unpin' },
  { keys: ['e'], action: 'Selector playground' },
  { keys: ['l'], action: 'Show or hide the spec list' },
];

const CUT_OFF =
  'This page is no longer connected. The runner is in the tab that Leyland opened, for as long as that runs.';

function Workspace({ session }: { session: RunnerState }): ReactNode {
  const { projectName, testingType, isWatching, problem, runs } = session;
  const { isCutOff } = useLiveState();
  const [showsSpecs, setShowsSpecs] = useStoredState<boolean>('spec list', true);
  const toggleSpecs = (): void => setShowsSpecs(!showsSpecs);
  useShortcuts({ l: toggleSpecs });
  const title = [runs.length === 1 && runs[0]!.spec.split('/').at(-1), projectName, 'Leyland']
    .filter(Boolean)
    .join(' · ');
  useEffect(() => void (document.title = title), [title]);

  return (
    <>
      <AppHeader title={projectName} shortcuts={SHORTCUTS}>
        {testingType && <Badge>{testingType === 'e2e' ? 'Page specs' : 'Component specs'}</Badge>}
        {!isWatching && <Badge tone="warning">Saving does not rerun</Badge>}
        {isCutOff && (
          <Badge tone="failed" title={CUT_OFF}>
            Disconnected
          </Badge>
        )}
        <span className="spacer" />
        <IconButton
          icon={PanelLeft}
          label="Spec list"
          aria-keyshortcuts="l"
          aria-expanded={showsSpecs}
          onClick={toggleSpecs}
        />
      </AppHeader>
      <main className="column runner-main" data-specs={showsSpecs}>
        {problem ? (
          <div className="scroll" tabIndex={0}>
            <Notice tone="failed">The project does not load. Save a fix, and the runner starts again.</Notice>
            <ErrorView error={{ name: 'Error', message: problem, stack: '' }} />
          </div>
        ) : (
          <SplitPane label="the spec list" initialSize={240}>
            <SpecList session={session} />
            <RunView session={session} />
          </SplitPane>
        )}
      </main>
    </>
  );
}

/** Shows nothing until the host has answered, since it has the theme and the sizes of the panes. */
function Connected(): ReactNode {
  const { session, isCutOff } = useLiveState();
  if (!session && !isCutOff) return null;
  return (
    <AppFrame>
      {session ? (
        <Workspace session={session} />
      ) : (
        <main className="column">
          <ErrorState title="Not connected">{CUT_OFF}</ErrorState>
        </main>
      )}
    </AppFrame>
  );
}

export function RunnerApp({ runner }: { runner: LiveRunner }): ReactNode {
  return (
    <RunnerContext value={runner}>
      <Connected />
    </RunnerContext>
  );
}
