import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../errors/user-error.ts';
import { isFile } from '../files/is-file.ts';
import { reportPageIn } from './report-page.ts';

/** @param place A report's page or folder, the output folder that holds it, or a project. */
export function findReportFolder(place: string): string {
  if (isFile(place) && basename(place) === 'index.html') return dirname(place);
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(
      `${place} is not a folder. Give the folder of a report, unpacked if it came as an archive.`,
    );
  // A project may have an index.html of its own, so the folder itself comes last.
  const folder = ['.leyland/report', 'report', '.']
    .map((name) => join(place, name))
    .find((candidate) => isFile(reportPageIn(candidate)));
  if (!folder)
    throw new UserError(`${place} holds no report. \`leyland run\` writes one to .leyland/report.`);
  return folder;
}
