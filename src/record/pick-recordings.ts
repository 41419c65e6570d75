import { join } from 'node:path';
import type { RunOptions } from '../host/config/run-options.ts';
import { UserError } from '../host/errors/user-error.ts';
import { createTemporaryFolder } from '../host/files/temporary-folder.ts';
import type { Reach } from '../host/replay/coverage/reach.ts';
import { readReach } from '../host/replay/coverage/reach-files.ts';
import { coveringSubset, recordingsReaching } from '../host/replay/coverage/reaching.ts';
import { runProject } from '../host/run/run-project.ts';
import { changedFiles } from '../host/schedule/git-changes.ts';
import type { RecordingFile } from './read-recording.ts';
import { writeSpec } from './spec-files.ts';

type Measured = RecordingFile & Reach;

export interface Picking {
  picked: RecordingFile[];
  /** Those that no longer replay to their end. */
  broken: RecordingFile[];
}

const FRONT_END_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro|html|p?css|s[ac]ss|less)$/;

/** Replays each recording once, with no snapshots, and gives what those that pass have run. */
async function measure(recordings: RecordingFile[], options: RunOptions): Promise<Measured[]> {
  const { folder, remove } = createTemporaryFolder('trial', options.projectRoot);
  try {
    const specs = await Promise.all(
      recordings.map(
        async ({ recording }, index) =>
          (await writeSpec(recording, join(folder, `${index + 1}.cy.js`), false)).spec,
      ),
    );
    const config = {
      ...options.config,
      specPattern: specs,
      screenshotOnRunFailure: false,
      trashAssetsBeforeRuns: false,
      video: false,
      retries: 0,
    };
    const { project, result } = await runProject({
      ...options,
      testingType: 'e2e',
      config,
      spec: undefined,
      changed: undefined,
      quiet: true,
      outputFolder: join(folder, 'output'),
    });
    if (result.interruption) throw new UserError(`${result.interruption} Nothing was written.`);
    const reaches = await Promise.all(
      recordings.map((_, index) => {
        const ran = result.specs.find(({ spec }) => spec.name === `${index + 1}.cy.js`);
        return ran && readReach(project, ran.spec);
      }),
    );
    return recordings.flatMap((each, index) => (reaches[index] ? { ...reaches[index], ...each } : []));
  } finally {
    remove();
  }
}

/** A file of the front end that no recording names may still be a part of what they load. */
function reachingAny(files: string[], measured: Measured[]): Measured[] {
  const reaching = files.flatMap(
    (file) => recordingsReaching(file, measured) ?? (FRONT_END_FILE.test(file) ? measured : []),
  );
  return measured.filter((each) => reaching.includes(each));
}

/** A few recordings that run all the code that all of them do, or with `changed`, those that reach the changed files. */
export async function pickRecordings(recordings: RecordingFile[], options: RunOptions): Promise<Picking> {
  const { changed, projectRoot } = options;
  const files = changed && (await changedFiles(projectRoot, changed === true ? 'HEAD' : changed));
  const shortestFirst = recordings.toSorted((a, b) => a.recording.steps.length - b.recording.steps.length);
  const measured = await measure(shortestFirst, options);
  if (measured.length === 0) {
    throw new UserError(
      'No recording could be replayed, so none was picked. Start the front end at `baseUrl`, or pass --all.',
    );
  }
  const broken = recordings.filter(({ file }) => !measured.some((each) => each.file === file));
  if (files) return { picked: reachingAny(files, measured), broken };
  // With no script of the app's own, nothing tells the recordings apart.
  const subset = coveringSubset(measured);
  return { picked: subset.length > 0 ? subset : measured, broken };
}
