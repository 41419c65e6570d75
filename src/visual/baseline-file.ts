import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** A baseline that cannot be compared. It is never overwritten. The message goes on from "it", as in "is empty". */
export class UnreadableBaseline extends Error {
  override name = 'UnreadableBaseline';
}

export function hashOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Undefined if there is no such file. */
export async function readIfPresent(path: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new UnreadableBaseline(code === 'EISDIR' ? 'is a folder' : `cannot be opened (${message})`);
  }
}

export function ensureNotLfsPointer(content: Buffer): void {
  if (content.toString('latin1', 0, 40).startsWith('version https://git-lfs'))
    throw new UnreadableBaseline('is a Git LFS pointer, not the file itself; `git lfs pull` fetches that');
}

/** Whenever the process ends, the file is the old one or the new one, never a part. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  // The file's own name may be as long as a name can be.
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
