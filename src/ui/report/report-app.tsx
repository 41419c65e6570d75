import { type ReactNode, useMemo } from 'react';
import type { ReportData } from '../../protocol/report.ts';
import { Notice } from '../parts/messages.tsx';
import type { ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { AppHeader } from '../theme/app-header.tsx';
import { useRoute } from './route.ts';
import { RunSummary } from './run-summary.tsx';
import { editorFor } from './server-api.ts';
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

export function ReportApp({ report }: { report: ReportData }): ReactNode {
  const [route, navigate] = useRoute();
  const items = useMemo(() => testItems(report.specs), [report]);
  return (
    <>
      <AppHeader title="report" shortcuts={SHORTCUTS}>
        <RunSummary report={report} items={items} />
      </AppHeader>
      <main className="column">
        {report.interruption && (
          <Notice tone="failed">{`The run did not finish: ${report.interruption}`}</Notice>
        )}
        <TestsView
          report={report}
          items={items}
          route={route.view === 'tests' ? route : { view: 'tests' }}
          navigate={navigate}
          editor={editorFor(report)}
        />
      </main>
    </>
  );
}
