import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  ASSETS_FOLDER,
  isTraceFileName,
  TRACES_FOLDER,
  unwrapTraceFile,
  wrapTraceFile,
} from '../../protocol/trace-files.ts';
import { messageOf } from '../errors/user-error.ts';
import { writeWhole } from '../files/write-whole.ts';

const FOLDERS = [TRACES_FOLDER, ASSETS_FOLDER] as const;

/** The name follows from the content, so an asset is stored once, and the files of shards never clash. */
export async function storeTraceFile(
  reportFolder: string,
  folder: (typeof FOLDERS)[number],
  json: string,
): Promise<string> {
  const name = `${folder}/${createHash('sha256').update(json).digest('hex').slice(0, 24)}.js`;
  const file = join(reportFolder, name);
  if (!existsSync(file)) await writeWhole(file, wrapTraceFile(json));
  return name;
}

/** A report runs these files, so only those that hold nothing but data are taken over. Resolves with warnings. */
export async function copyTraces(fromReportFolder: string, toReportFolder: string): Promise<string[]> {
  const warnings: string[] = [];
  for (const folder of FOLDERS) {
    const files = await readdir(join(fromReportFolder, folder)).catch(() => []);
    for (const name of files.map((file) => `${folder}/${file}`).filter(isTraceFileName)) {
      const source = join(fromReportFolder, name);
      try {
        const json = JSON.stringify(unwrapTraceFile(await readFile(source, 'utf8')));
        await writeWhole(join(toReportFolder, name), wrapTraceFile(json));
      } catch (error) {
        warnings.push(`${source} is left out: ${messageOf(error)}.`);
      }
    }
  }
  return warnings;
}
