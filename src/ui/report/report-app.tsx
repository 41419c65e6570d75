import { type ReactNode, useMemo } from 'react';
import type { ReportData } from '../../protocol/report.ts';
import type { ReviewData } from '../../protocol/review.ts';
import { Badge } from '../parts/badge.tsx';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { Notice } from '../parts/messages.tsx';
import type { ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { REVIEW_SHORTCUTS, reviewCount, ReviewView } from '../review/review-view.tsx';
import { AppHeader } from '../theme/app-header.tsx';
import { hrefOf, type Route, useRoute } from './route.ts';
import { RunSummary } from './run-summary.tsx';
import { callServer } from './server-api.ts';
import { testItems } from './test-items.ts';
import { TestsView } from './tests-view.tsx';

const SHORTCUTS: ShortcutHelp[] = [
  { keys: ['/'], action: 'Search the tests' },
  { keys: ['j', 'k'], action: 'Next and previous test' },
  { keys: [']', '['], action: 'Next and previous step' },
  { keys: ['b'], action: 'Before or after the step' },
  { keys: ['Esc'], action: 'Unpin the step' },
  { keys: ['f'], action: 'Filter a long log' },
  { keys: ['↑', '↓'], action: 'Move in a list, or resize a pane' },
  { keys: ['←', '→'], action: 'Fold and unfold a hook or a group' },
];

function ViewLinks({ route, review }: { route: Route; review: ReviewData }): ReactNode {
  const count = reviewCount(review);
  const current = (view: Route['view']): 'page' | undefined => (route.view === view ? 'page' : undefined);
  return (
    <nav className="report-views" aria-label="Views">
      <a className="tab" href={hrefOf({ view: 'tests' })} aria-current={current('tests')}>
        Tests
      </a>
      <a className="tab" href={hrefOf({ view: 'review' })} aria-current={current('review')}>
        Visual review {count > 0 && <Badge tone="warning">{count}</Badge>}
      </a>
    </nav>
  );
}

export function ReportApp({ report }: { report: ReportData }): ReactNode {
  const [route, navigate] = useRoute();
  const items = useMemo(() => testItems(report.specs), [report]);
  const { review, interruption, isServed } = report;
  const isReviewing = route.view === 'review' && review !== undefined;
  return (
    <>
      <AppHeader title="report" shortcuts={isReviewing ? REVIEW_SHORTCUTS : SHORTCUTS}>
        {review && <ViewLinks route={route} review={review} />}
        <RunSummary report={report} items={items} />
      </AppHeader>
      <main className="column">
        {interruption && <Notice tone="failed">{`The run did not finish: ${interruption}`}</Notice>}
        {isReviewing ? (
          <ErrorBoundary title="The snapshots cannot be shown">
            <ReviewView
              data={review}
              api={isServed ? callServer : undefined}
              selected={route.id}
              onSelect={(id) => navigate({ view: 'review', id }, { replace: true })}
            />
          </ErrorBoundary>
        ) : (
          <TestsView
            report={report}
            items={items}
            route={route.view === 'tests' ? route : { view: 'tests' }}
            navigate={navigate}
          />
        )}
      </main>
    </>
  );
}
