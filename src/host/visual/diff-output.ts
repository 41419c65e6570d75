import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { DiffOutputOptions } from '../../protocol/visual.ts';
import { DIFF_FOLDER, RECEIVED_FOLDER, specFolder } from '../../visual/baseline-name.ts';
import { joinImages } from '../../visual/diff-image.ts';
import { type Bitmap, encodePng } from '../../visual/png.ts';
import type { ServiceContext } from '../run/service.ts';
import { writeSnapshotFile } from './check-snapshot.ts';
import { type BaselineLocation, checkedInfix } from './locate-baseline.ts';
import { folderInProject } from './snapshots-folder.ts';

/** The files that the plugin leaves after a failed comparison, where it leaves them. */
export class DiffOutput {
  readonly path: string;
  readonly #receivedPath: string;
  readonly #options: DiffOutputOptions;

  constructor(
    { project, spec }: ServiceContext,
    { folder, stem }: BaselineLocation,
    options: DiffOutputOptions,
  ) {
    const { customDiffDir, customReceivedDir, diffFilenameExtension, customReceivedPostfix } = options;
    const folderFor = (custom: string | undefined, usual: string): string =>
      custom
        ? specFolder(folderInProject(project.root, custom), spec.file.relative, '')
        : join(folder, usual);
    const diffInfix = checkedInfix('diffFilenameExtension', diffFilenameExtension ?? '.diff');
    const receivedInfix = checkedInfix('customReceivedPostfix', customReceivedPostfix ?? '-received');
    this.path = join(folderFor(customDiffDir, DIFF_FOLDER), `${stem}${diffInfix}.png`);
    this.#receivedPath = join(folderFor(customReceivedDir, RECEIVED_FOLDER), `${stem}${receivedInfix}.png`);
    this.#options = options;
  }

  async write(panels: [expected: Bitmap, diff: Bitmap, actual: Bitmap], received: Buffer): Promise<void> {
    const { onlyDiff, diffDirection = 'horizontal', storeReceivedOnFailure } = this.#options;
    await writeSnapshotFile(this.path, encodePng(onlyDiff ? panels[1] : joinImages(panels, diffDirection)));
    if (storeReceivedOnFailure) await writeSnapshotFile(this.#receivedPath, received);
  }

  /** What an earlier run left would look like this run's failure. */
  async removeStale(baseline: string): Promise<void> {
    const paths = this.#options.storeReceivedOnFailure ? [this.path, this.#receivedPath] : [this.path];
    await Promise.allSettled(paths.filter((path) => path !== baseline).map((path) => rm(path)));
  }
}
