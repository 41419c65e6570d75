import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../errors/user-error.ts';
import { writeWhole } from '../files/write-whole.ts';
import { formatWarning } from '../reporters/terminal/text.ts';
import type { RunResult } from '../results/run-result.ts';
import { markdownSummary } from './markdown-summary.ts';

/** Writes `summary.md`, and adds it to the job's page on GitHub Actions. A failure here changes no verdict. */
export async function writeSummary(outputFolder: string, result: RunResult): Promise<void> {
  const summary = markdownSummary(result);
  const jobSummary = process.env.GITHUB_STEP_SUMMARY;
  const writes = await Promise.allSettled([
    writeWhole(join(outputFolder, 'summary.md'), summary),
    jobSummary && appendFile(jobSummary, `\n${summary}`),
  ]);
  for (const write of writes) {
    if (write.status === 'rejected')
      console.error(formatWarning(`Cannot write the summary: ${messageOf(write.reason)}`));
  }
}
