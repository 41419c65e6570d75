import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { copyFile, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Not named after the file, whose own name may be as long as a name can be. */
const draftOf = (file: string): string => join(dirname(file), `.${randomUUID()}.tmp`);

async function replaceWhole(file: string, write: (draft: string) => Promise<void>): Promise<void> {
  const draft = draftOf(file);
  await mkdir(dirname(file), { recursive: true });
  try {
    await write(draft);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

/** Writes a file, and its folder, so that no reader sees half of it and a failure keeps what was there. */
export function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  return replaceWhole(file, (draft) => writeFile(draft, content));
}

/** Like `writeWhole`, from a file that may be on another disk. */
export function copyWhole(source: string, file: string): Promise<void> {
  return replaceWhole(file, (draft) => copyFile(source, draft));
}

export function writeWholeSync(file: string, content: string | Uint8Array): void {
  const draft = draftOf(file);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
