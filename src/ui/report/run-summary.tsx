import './run-summary.css';
import type { ReactNode } from 'react';
import type { ReportData } from '../../protocol/report.ts';
import { formatDuration, plural } from '../parts/format.ts';
import { StateIcon } from '../parts/state-icon.tsx';
import { countVerdicts, type TestItem } from './test-items.ts';

export function RunSummary({ report, items }: { report: ReportData; items: TestItem[] }): ReactNode {
  const { testingType, specs, shard, browser, duration, startedAt, isUnfinished } = report;
  const facts = [
    !isUnfinished && `${plural(specs.length, `${testingType} spec`)} in ${formatDuration(duration)}`,
    shard && `shard ${shard.index}/${shard.total}`,
    browser,
    new Date(startedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  ];
  return (
    <div className="run-summary">
      <ul aria-label="Totals">
        {countVerdicts(items).map(([verdict, count]) => (
          <li key={verdict}>
            <StateIcon state={verdict} decorative /> {`${count} ${verdict}`}
          </li>
        ))}
      </ul>
      <p className="muted truncate">{facts.filter(Boolean).join(' · ')}</p>
    </div>
  );
}
