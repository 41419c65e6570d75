import { join } from 'node:path';
import { checkReportData, type ReportData } from '../../protocol/report.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { readTextSync } from '../files/read-text.ts';
import { readUiPageData, renderUiPage } from './ui-page.ts';

export const reportPageIn = (reportFolder: string): string => join(reportFolder, 'index.html');

function failuresOf({ specs }: ReportData): string[] {
  return specs.flatMap(({ path, tests, error }) => [
    ...tests
      .filter(({ state }) => state === 'failed')
      .map(
        ({ titlePath, attempts }) =>
          `${[path, ...titlePath].join(' › ')}\n${attempts.at(-1)?.error?.message ?? ''}`,
      ),
    ...(error ? [`${path}\n${error.message}`] : []),
  ]);
}

export function renderReportPage(data: ReportData): Promise<Buffer> {
  const failures = failuresOf(data);
  const ending = data.isUnfinished ? 'Unfinished' : data.interruption ? 'Interrupted' : 'No failures';
  const title = `${failures.length > 0 ? `${failures.length} failed` : ending} · Leyland report`;
  const advice =
    'This viewer runs no scripts, or this file is damaged. Download the folder and open index.html for the whole report.';
  return renderUiPage({ entry: 'report', title, data, plainText: [title, advice, ...failures].join('\n\n') });
}

export function readReport(reportFolder: string): ReportData {
  const file = reportPageIn(reportFolder);
  try {
    return checkReportData(readUiPageData(readTextSync(file)));
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
