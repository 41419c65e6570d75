import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareWithRef } from '../host/compare/compare-with-ref.ts';
import { formatGallery } from '../host/compare/format-gallery.ts';
import { ensureGalleryFolder, writeGallery } from '../host/compare/write-gallery.ts';
import { UserError } from '../host/errors/user-error.ts';
import { writeWhole } from '../host/files/write-whole.ts';
import { colors, formatWarning, inert } from '../host/reporters/terminal/text.ts';
import type { CompareFlags } from './compare-flags.ts';
import { toRunOptions } from './run-flags.ts';

const FOLDER_FLAGS = ['out', 'project', 'quiet'];

function ensureFlagsFit(flags: CompareFlags, hasFolders: boolean): void {
  const [misplaced] = hasFolders ? Object.keys(flags).filter((name) => !FOLDER_FLAGS.includes(name)) : [];
  if (misplaced) {
    const flag = `--${misplaced.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    throw new UserError(
      `${flag} has no effect on two folders, which are captured already. Pass it to \`run --capture\`.`,
    );
  }
  if (!flags.start !== !flags.waitOn)
    throw new UserError('--start and --wait-on go together: give both or neither.');
}

/** Changes are what a gallery is for, so they do not make the command fail. */
export async function compareCommand(
  before: string,
  after: string | undefined,
  flags: CompareFlags,
): Promise<number> {
  ensureFlagsFit(flags, after !== undefined);
  const options = toRunOptions(flags, process.cwd());
  if (!existsSync(options.projectRoot))
    throw new UserError(`The project folder ${options.projectRoot} does not exist.`);
  const outputFolder = join(options.projectRoot, '.leyland');
  const galleryFolder = resolve(flags.out ?? join(outputFolder, 'compare'));
  await ensureGalleryFolder(galleryFolder);

  const gallery =
    after === undefined
      ? await compareWithRef({
          ref: before,
          options,
          galleryFolder,
          server: flags.start && flags.waitOn ? { command: flags.start, url: flags.waitOn } : undefined,
          say: (message) => flags.quiet || console.log(`\n${colors.bold(inert(message))}`),
          warn: (message) => console.error(formatWarning(message)),
        })
      : await writeGallery(
          { label: before, folder: resolve(before) },
          { label: after, folder: resolve(after) },
          galleryFolder,
        );
  if (!flags.out) await writeWhole(join(outputFolder, '.gitignore'), '*\n');
  console.log(`\n${formatGallery(gallery, galleryFolder)}\n`);
  return 0;
}
