import './test-view.css';
import { type ReactNode, useState } from 'react';
import type { ReportData, ReportTest } from '../../protocol/report.ts';
import { AttemptPicker } from '../log/attempt-picker.tsx';
import { printEntry } from '../log/entry-details.tsx';
import { ErrorView, type ErrorViewProps } from '../log/error-view.tsx';
import { finalStep, findEntry, type LogEntry, timelineOf } from '../log/timeline.ts';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { Notice } from '../parts/messages.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import { type Tab, Tabs } from '../parts/tabs.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { AttemptLog } from './attempt-log.tsx';
import { LogAndEvidence } from './log-and-evidence.tsx';
import { MediaView } from './media-view.tsx';
import type { Navigate, TestRoute } from './route.ts';
import { editorFor } from './server-api.ts';
import { StepInspector } from './step-inspector.tsx';
import { TestHeader } from './test-header.tsx';
import { routeOf, type TestItem } from './test-items.ts';
import { useTrace } from './use-trace.ts';

interface TestViewProps {
  item: TestItem;
  route: TestRoute;
  navigate: Navigate;
  report: ReportData;
}

type Evidence = 'page' | 'screenshots' | 'video';

const DAMAGED = 'The trace is damaged';

/** The one that the route names, or else the last that failed: that is what a reader came for. */
function attemptIndex({ attempts }: ReportTest, wanted: number | undefined): number {
  if (wanted !== undefined && wanted < attempts.length) return wanted;
  const failed = attempts.findLastIndex(({ state }) => state === 'failed');
  return failed >= 0 ? failed : attempts.length - 1;
}

function ErrorPane(props: ErrorViewProps): ReactNode {
  return (
    <div className="scroll error-pane" tabIndex={0}>
      <ErrorView {...props} />
    </div>
  );
}

/** One test: its log and error on the left, and what its page looked like on the right. */
export function TestView({ item, route, navigate, report }: TestViewProps): ReactNode {
  const { spec, test } = item;
  const index = test ? attemptIndex(test, route.attempt) : 0;
  const attempt = test?.attempts[index];
  const { trace, problem } = useTrace(attempt?.trace);
  const [hovered, setHovered] = useState<LogEntry>();
  const [wantedEvidence, setEvidence] = useState<Evidence>('page');

  const pinned = findEntry(trace, route.step);
  const resting = trace && (finalStep(trace) ?? timelineOf(trace).at(-1));
  const shown = pinned ?? findEntry(trace, hovered?.id) ?? resting;

  function pin(entry: LogEntry | undefined): void {
    navigate({ ...routeOf(item), attempt: index, step: entry?.id }, { replace: true });
    setEvidence('page');
    if (entry) printEntry(entry);
  }
  function pinNeighbour(offset: number): void {
    const timeline = trace ? timelineOf(trace) : [];
    const neighbour = shown && timeline[timeline.indexOf(shown) + offset];
    if (neighbour) pin(neighbour);
  }
  useShortcuts({
    '[': () => pinNeighbour(-1),
    ']': () => pinNeighbour(1),
    Escape: pinned && (() => pin(undefined)),
  });

  const log = test && (
    <ErrorBoundary key={index} title={DAMAGED}>
      <AttemptLog
        state={test.state}
        attempt={attempt}
        specError={spec.error}
        trace={trace}
        problem={problem}
        pinned={pinned?.id}
        reveal={attempt?.error && resting?.id}
        onPin={pin}
        onHover={setHovered}
      />
    </ErrorBoundary>
  );
  const error = attempt || test?.state === 'pending' ? attempt?.error : spec.error;
  const errorPane = error && (
    <ErrorPane
      error={error}
      failedHook={attempt?.failedHook}
      context={attempt?.context}
      editor={editorFor(report)}
    />
  );
  const story = (
    <section className="column" aria-label="Test">
      <TestHeader item={item} review={report.review}>
        <AttemptPicker
          states={test?.attempts.map(({ state }) => state) ?? []}
          value={index}
          onChange={(next) => navigate({ ...routeOf(item), attempt: next }, { replace: true })}
        />
      </TestHeader>
      {!test && spec.tests.length > 0 && (
        <Notice>
          There is no command log or page to show, since a trace is saved only when its test ends.
        </Notice>
      )}
      {log && errorPane ? (
        <SplitPane
          label="the error"
          direction="column"
          sized="second"
          initialSize={400}
          initialShare={0.42}
          minSize={60}
        >
          {log}
          {errorPane}
        </SplitPane>
      ) : (
        (log ?? errorPane)
      )}
    </section>
  );

  const screenshots = attempt?.screenshots ?? [];
  const tabs: Tab<Evidence>[] = [];
  if (attempt?.trace && !problem && (!trace || shown)) tabs.push({ value: 'page', label: 'Page' });
  if (screenshots.length > 0)
    tabs.push({ value: 'screenshots', label: 'Screenshots', count: screenshots.length });
  if (spec.video) tabs.push({ value: 'video', label: 'Video' });
  const evidence = (tabs.find(({ value }) => value === wantedEvidence) ?? tabs[0])?.value;
  if (!evidence) return story;

  const panel = {
    page: trace && shown && (
      <ErrorBoundary key={index} title={DAMAGED}>
        <StepInspector trace={trace} entry={shown} isPinned={shown === pinned} onPin={pin} />
      </ErrorBoundary>
    ),
    screenshots: <MediaView files={screenshots} />,
    video: spec.video && <MediaView files={[spec.video]} isVideo />,
  }[evidence];
  return (
    <LogAndEvidence>
      {story}
      {evidence === 'page' && tabs.length === 1 ? (
        panel
      ) : (
        <Tabs label="Views of the test" tabs={tabs} value={evidence} onChange={setEvidence}>
          {panel}
        </Tabs>
      )}
    </LogAndEvidence>
  );
}
