import { checkReportData } from '../../protocol/report.ts';
import { renderPage } from '../render-page.tsx';
import { ReportApp } from './report-app.tsx';

renderPage((data) => <ReportApp report={checkReportData(data)} />);
