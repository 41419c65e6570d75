import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Not named after the file, whose own name may be as long as a name can be. */
const draftOf = (file: string): string => join(dirname(file), `.${randomUUID()}.tmp`);

/** Writes a file, and its folder, so that no reader sees half of it and a failure keeps what was there. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  const draft = draftOf(file);
  await mkdir(dirname(file), { recursive: true });
  try {
    await writeFile(draft, content);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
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
