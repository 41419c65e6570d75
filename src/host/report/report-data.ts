import {
  REPORT_VERSION,
  type ReportAttempt,
  type ReportData,
  type ReportSpec,
} from '../../protocol/report.ts';
import { toPosix } from '../files/posix-path.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import type { MediaStore } from './report-media.ts';

async function toReportSpec(result: SpecResult, store: MediaStore): Promise<ReportSpec> {
  const tests = result.tests.map(({ id, titlePath, state, attempts }) => ({
    id,
    titlePath,
    state,
    attempts: attempts.map((attempt): ReportAttempt => ({ ...attempt })),
  }));
  const attempts = tests.flatMap((test) => test.attempts);
  const screenshots = await Promise.all(result.screenshots.map(({ path, takenAt }) => store(path, takenAt)));
  result.screenshots.forEach(({ takenAt }, index) => {
    // A spec runs one attempt at a time, so a screenshot belongs to the last that had begun.
    const attempt = attempts.findLast(({ startedAt }) => startedAt <= Date.parse(takenAt)) ?? attempts[0];
    const screenshot = screenshots[index];
    if (attempt && screenshot) (attempt.screenshots ??= []).push(screenshot);
  });
  const { spec, duration, error, warnings, video, startedAt } = result;
  return {
    path: spec.relative,
    duration,
    tests,
    error,
    warnings,
    video: video ? await store(video, startedAt) : undefined,
  };
}

export async function toReportData(
  result: RunResult & Pick<ReportData, 'shard'>,
  projectRoot: string,
  store: MediaStore,
): Promise<ReportData> {
  const { testingType, browser, shard, startedAt, duration, interruption } = result;
  return {
    version: REPORT_VERSION,
    projectRoot: toPosix(projectRoot),
    testingType,
    browser: browser && `${browser.displayName} ${browser.majorVersion}`,
    shard: shard && { index: shard.index, total: shard.total },
    startedAt,
    duration,
    specs: await Promise.all(result.specs.map((spec) => toReportSpec(spec, store))),
    interruption,
  };
}
