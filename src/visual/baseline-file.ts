import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';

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
