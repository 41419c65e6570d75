import { join } from 'node:path';
import type { ReportData } from '../../protocol/report.ts';
import { readJsonSync } from '../files/read-text.ts';
import type { RunResult } from '../results/run-result.ts';
import { toReportData } from './report-data.ts';
import { readReport } from './report-page.ts';

/** A run that was killed, or is still going, has written no report, but has saved its results so far beside it. */
export async function latestReport(reportFolder: string): Promise<ReportData> {
  const report = readReport(reportFolder);
  if (!report.isUnfinished) return report;
  try {
    const results = readJsonSync(join(reportFolder, '../results.json')) as RunResult;
    return await toReportData(results, report.projectRoot, async () => undefined);
  } catch {
    return report;
  }
}
