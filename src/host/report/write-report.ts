import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { MEDIA_FOLDER, type ReportData } from '../../protocol/report.ts';
import type { TestingType } from '../../protocol/spec.ts';
import { ASSETS_FOLDER, TRACES_FOLDER } from '../../protocol/trace-files.ts';
import { joinLiveRuns } from '../files/live-runs.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { RunResult } from '../results/run-result.ts';
import { toReportData } from './report-data.ts';
import { createMediaStore } from './report-media.ts';
import { renderReportPage, reportPageIn } from './report-page.ts';

export interface ReportPlace {
  root: string;
  outputFolder: string;
}

const FILE_FOLDERS = [TRACES_FOLDER, ASSETS_FOLDER, MEDIA_FOLDER, 'snapshots'];

export const reportFolderIn = (outputFolder: string): string => join(outputFolder, 'report');

async function writePage(reportFolder: string, data: ReportData): Promise<void> {
  await writeWhole(reportPageIn(reportFolder), await renderReportPage(data));
}

/** The page goes first, so that at no moment it refers to files that are gone, or passes for the new run's. */
export async function replaceWithUnfinishedReport(
  { root, outputFolder }: ReportPlace,
  testingType: TestingType,
): Promise<void> {
  const folder = reportFolderIn(outputFolder);
  const nothing = { testingType, startedAt: Date.now(), duration: 0, specs: [] };
  await writePage(folder, {
    ...(await toReportData(nothing, root, createMediaStore(folder))),
    isUnfinished: true,
  });
  // Another run that is still going will refer to the traces that it has written so far.
  if (joinLiveRuns(outputFolder) !== undefined) return;
  await Promise.all(FILE_FOLDERS.map((name) => rm(join(folder, name), { recursive: true, force: true })));
}

/**
 * Writes the page after the files that it refers to.
 * @param shardFolders For a merge, the output folder of each shard.
 */
export async function writeReport(
  { root, outputFolder }: ReportPlace,
  result: RunResult,
  shardFolders?: string[],
): Promise<void> {
  const folder = reportFolderIn(outputFolder);
  const data = await toReportData(result, root, createMediaStore(folder, shardFolders?.map(reportFolderIn)));
  if (result.unusedSnapshots?.length || result.specs.some((spec) => spec.snapshots?.length)) {
    const { collectReview } = await import('../review/collect-review.ts');
    data.review = await collectReview(result, root, outputFolder, folder);
  }
  await writePage(folder, data);
}
