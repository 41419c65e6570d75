import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../host/errors/user-error.ts';
import { findReportFolder } from '../host/report/find-report.ts';
import { openUrl } from '../host/report/open-url.ts';
import { reportPageIn } from '../host/report/report-page.ts';
import { serveReport } from '../host/report/serve-report.ts';
import { reportFolderIn } from '../host/report/write-report.ts';
import { colors, inertLine } from '../host/reporters/terminal/text.ts';
import type { ReportFlags } from './report-flags.ts';

function lastReportOf(projectRoot: string): string {
  const folder = reportFolderIn(join(projectRoot, '.leyland'));
  if (existsSync(reportPageIn(folder))) return folder;
  throw new UserError(
    `There is no report in ${folder}. Run \`leyland run\` first, or name the folder of a downloaded report.`,
  );
}

/** Serves until the user ends it. */
export async function reportCommand(folder: string | undefined, flags: ReportFlags): Promise<number> {
  const projectRoot = resolve(flags.project ?? '.');
  if (!existsSync(projectRoot)) throw new UserError(`The project's folder, ${projectRoot}, does not exist.`);
  const reportFolder = folder === undefined ? lastReportOf(projectRoot) : findReportFolder(resolve(folder));
  const url = await serveReport({ reportFolder, projectRoot, port: flags.port ?? null });
  const ended = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  console.log(`Serving ${inertLine(reportFolder)} at\n\n  ${url}\n\n${colors.dim('Press Ctrl+C to stop.')}`);
  if (flags.open ?? (process.stdout.isTTY && !process.env.CI)) openUrl(url);
  await ended;
  return 0;
}
