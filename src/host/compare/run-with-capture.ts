import { join } from 'node:path';
import type { CaptureMode } from '../../protocol/capture.ts';
import { loadProject } from '../config/load-project.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { plural } from '../reporters/terminal/text.ts';
import { type FinishedRun, runProject } from '../run/run-project.ts';
import { CaptureRecorder } from './capture-recorder.ts';

/** One side of a comparison leaves the project as it was, with the results and the report of its last real run. */
function withoutOwnFiles(project: Project, folder: string): Project {
  const quiet = {
    screenshotOnRunFailure: false,
    trashAssetsBeforeRuns: false,
    video: false,
    trace: 'off',
  } as const;
  return {
    ...project,
    outputFolder: join(folder, '.leyland'),
    config: { ...project.config, ...quiet, reporter: 'spec' },
  };
}

/** A run that also saves an image of each element that its tests touch. */
export async function runWithCapture(
  options: RunOptions,
  folder: string,
  mode: CaptureMode,
): Promise<FinishedRun> {
  const captures = new CaptureRecorder(folder, mode);
  const run = await runProject(options, async (given) => {
    const project = { ...(await loadProject(given)), captures };
    return mode === 'comparison' ? withoutOwnFiles(project, folder) : project;
  });
  const count = await captures.finish(run.result, run.project.config.baseUrl);
  // Standard output may belong to a reporter.
  if (mode === 'run' && !options.quiet) console.error(`Captured ${plural(count, 'image')} in ${folder}\n`);
  return run;
}
