import { existsSync } from 'node:fs';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { SnapshotOutcome } from '../../protocol/visual.ts';
import { hashOf } from '../../visual/baseline-file.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { SpecResult } from '../results/run-result.ts';
import { SNAPSHOT_COPIES_FOLDER } from '../visual/check-snapshot.ts';

const COPY_NAME = new RegExp(`^${SNAPSHOT_COPIES_FOLDER}/[\\da-f]{32}\\.(?:png|txt|json)$`);

/** Younger ones may belong to a run that is going on beside this one. */
const KEEP_UNUSED_FOR = 60 * 60 * 1000;

/** The names of all copies that these specs' snapshots refer to. */
export function copiesOf(specs: SpecResult[]): Set<string> {
  const namesOf = ({ expected, actual, diff, approval = [] }: SnapshotOutcome): string[] =>
    [expected, actual, diff, ...approval.map((step) => step.from)].filter((name) => name !== undefined);
  return new Set(specs.flatMap((spec) => spec.snapshots ?? []).flatMap(namesOf));
}

/**
 * Nothing if it is lost or damaged. The folder may have been downloaded, but a copy is named by its content,
 * so no name and no link can make this give another file.
 */
export async function readCopy(folder: string, name: string | undefined): Promise<Buffer | undefined> {
  if (name === undefined || !COPY_NAME.test(name)) return undefined;
  const path = join(folder, name);
  const isFile = (await stat(path).catch(() => undefined))?.isFile();
  const content = isFile ? await readFile(path).catch(() => undefined) : undefined;
  return content && hashOf(content).startsWith(basename(name).slice(0, 32)) ? content : undefined;
}

/** Takes each copy from the first of `sources` that has it. */
export async function gatherCopies(names: Set<string>, sources: string[], target: string): Promise<void> {
  for (const name of names) {
    for (const source of sources) {
      if (existsSync(join(target, name))) break;
      const content = await readCopy(source, name);
      if (content) await writeWhole(join(target, name), content);
    }
  }
}

export async function removeOldCopies(folder: string, wanted: Set<string>): Promise<void> {
  for (const file of await readdir(join(folder, SNAPSHOT_COPIES_FOLDER)).catch(() => [])) {
    const name = `${SNAPSHOT_COPIES_FOLDER}/${file}`;
    if (wanted.has(name) || !COPY_NAME.test(name)) continue;
    const stats = await stat(join(folder, name)).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > KEEP_UNUSED_FOR) await rm(join(folder, name), { force: true });
  }
}
