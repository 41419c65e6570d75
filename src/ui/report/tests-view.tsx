import { CircleCheck, FileQuestion, FlaskConical, Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ReportData } from '../../protocol/report.ts';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { EmptyState } from '../parts/messages.tsx';
import { SplitPane } from '../parts/split-pane.tsx';
import type { Navigate, TestRoute } from './route.ts';
import { keyOf, routeOf, type TestItem } from './test-items.ts';
import { TestList } from './test-list.tsx';
import { TestView } from './test-view.tsx';

interface TestsViewProps {
  report: ReportData;
  items: TestItem[];
  route: TestRoute;
  navigate: Navigate;
}

/** With no test in the route, the first failure is shown. */
function selectedItem(items: TestItem[], route: TestRoute): TestItem | undefined {
  const key = keyOf(route);
  return route.spec === undefined
    ? items.find(({ verdict }) => verdict === 'failed')
    : items.find((item) => item.key === key);
}

function NoSelection({ report, route }: Pick<TestsViewProps, 'report' | 'route'>): ReactNode {
  if (route.spec !== undefined) {
    return (
      <EmptyState icon={FileQuestion} title="This report has no such test">
        The link may come from another run.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={report.interruption ? Hourglass : CircleCheck}
      title={report.interruption ? 'The run ended early' : 'No failures'}
    >
      Choose a test to see its details.
    </EmptyState>
  );
}

export function TestsView({ report, items, route, navigate }: TestsViewProps): ReactNode {
  if (report.isUnfinished) {
    return (
      <EmptyState icon={Hourglass} title="This run has not finished">
        Load the page again when it has. If it is no longer running, it was killed or could not start, and its
        output says why.
      </EmptyState>
    );
  }
  if (items.length === 0) return <EmptyState icon={FlaskConical} title="No tests ran" />;

  const selected = selectedItem(items, route);
  return (
    <SplitPane label="the list of tests" initialSize={300} initialShare={0.3} minSize={180}>
      <TestList
        items={items}
        selected={selected}
        onSelect={(item) => navigate(routeOf(item), { replace: true })}
      />
      {selected ? (
        <ErrorBoundary key={selected.key} title="This test cannot be shown">
          <TestView item={selected} route={route} navigate={navigate} report={report} />
        </ErrorBoundary>
      ) : (
        <NoSelection report={report} route={route} />
      )}
    </SplitPane>
  );
}
