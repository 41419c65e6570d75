import type { Project } from '../config/project.ts';
import { messageOf } from '../errors/user-error.ts';
import { posixRelative } from '../files/posix-path.ts';
import type { Reporter } from '../reporters/reporter.ts';
import { colors, formatWarning } from '../reporters/terminal/text.ts';
import { totalsOf } from '../results/totals.ts';
import { reportPageIn } from './report-page.ts';
import { replaceWithUnfinishedReport, reportFolderIn, writeReport } from './write-report.ts';

/** Writes `report/index.html`. A report that cannot be written costs a warning, and never the run's verdict. */
export async function createReportReporter(project: Project, quiet: boolean): Promise<Partial<Reporter>> {
  if (project.captures?.mode === 'comparison') return {};
  const page = reportPageIn(reportFolderIn(project.outputFolder));
  // Whatever stops this also stops the write at the end, which warns.
  await replaceWithUnfinishedReport(project, project.testingType).catch(() => {});
  return {
    async onRunEnd(result) {
      try {
        await writeReport(project, result);
      } catch (error) {
        process.stderr.write(`${formatWarning(`Cannot write ${page}: ${messageOf(error)}`)}\n`);
        return;
      }
      const { failed, flaky } = totalsOf(result.specs);
      if (quiet || failed + flaky === 0) return;
      const hint = colors.dim('(or run `leyland report`)');
      process.stdout.write(`${colors.dim('Report')} ${posixRelative(project.root, page)} ${hint}\n\n`);
    },
  };
}
