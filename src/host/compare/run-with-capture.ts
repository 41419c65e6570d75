import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../config/load-project.ts';
import type { ProjectConfig } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { createTemporaryFolder } from '../files/temporary-folder.ts';
import { plural } from '../reporters/terminal/text.ts';
import { type FinishedRun, runProject } from '../run/run-project.ts';
import { CaptureRecorder } from './capture-recorder.ts';

/** With these, a run writes and deletes nothing in the project that its specs do not ask for. */
const LEAVES_NO_FILES: Partial<ProjectConfig> = {
  screenshotOnRunFailure: false,
  trashAssetsBeforeRuns: false,
  video: false,
  trace: 'off',
  reporter: 'spec',
};

async function run(
  options: RunOptions,
  captures: CaptureRecorder,
  overrides: Partial<ProjectConfig> = {},
): Promise<FinishedRun & { images: number }> {
  const finished = await runProject(options, async (given) => {
    const project = await loadProject(given);
    return { ...project, captures, config: { ...project.config, ...overrides } };
  });
  return { ...finished, images: await captures.finish(finished.result, finished.project.config.baseUrl) };
}

/** A run that also saves an image of each element that its tests touch. */
export async function runWithCapture(options: RunOptions, folder: string): Promise<FinishedRun> {
  const finished = await run(options, new CaptureRecorder(folder, 'run'));
  // Standard output may belong to a reporter.
  if (!options.quiet) console.error(`Captured ${plural(finished.images, 'image')} in ${folder}\n`);
  return finished;
}

/** One side of a comparison. The project keeps the results and the report of its last real run. */
export async function captureForComparison(options: RunOptions, folder: string): Promise<void> {
  // Inside the project, because webpack resolves packages from the entry that is written there.
  const parent = join(options.projectRoot, '.leyland');
  mkdirSync(parent, { recursive: true });
  const output = createTemporaryFolder('side', parent);
  await run(
    { ...options, outputFolder: output.folder },
    new CaptureRecorder(folder, 'comparison'),
    LEAVES_NO_FILES,
  ).finally(output.remove);
}
