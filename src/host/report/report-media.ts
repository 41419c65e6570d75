import { createHash } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { copyFile, link, mkdir } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { isMediaFileName, MEDIA_FOLDER, type ReportMedia } from '../../protocol/report.ts';

/** Puts a screenshot or a video into the report. Resolves with nothing if it is gone: a plugin may have removed it. */
export type MediaStore = (path: string, takenAt: string | number) => Promise<ReportMedia | undefined>;

/** A hard link costs neither time nor space, and outlives the file that it was made from. */
async function linkOrCopy(source: string, target: string): Promise<void> {
  await mkdir(dirname(target), { recursive: true });
  if (!existsSync(target))
    await link(source, target).catch(() => copyFile(source, target, constants.COPYFILE_FICLONE));
}

/**
 * A file's name in the report follows from what `results.json` says of it, so a merge finds it again.
 * @param shardReports Where to look, in place of the paths on the machines that ran the shards.
 */
export function createMediaStore(reportFolder: string, shardReports?: string[]): MediaStore {
  return async (path, takenAt) => {
    const hash = createHash('sha256').update(`${takenAt} ${path}`).digest('hex').slice(0, 24);
    const file = `${MEDIA_FOLDER}/${hash}${extname(path).toLowerCase()}`;
    const source = (shardReports?.map((folder) => join(folder, file)) ?? [path]).find((place) =>
      existsSync(place),
    );
    if (!source || !isMediaFileName(file)) return undefined;
    const media = { file, name: path.split(/[\\/]/).at(-1)! };
    return linkOrCopy(source, join(reportFolder, file)).then(
      () => media,
      () => undefined,
    );
  };
}
