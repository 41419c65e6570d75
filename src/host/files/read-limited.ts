import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { MAX_BODY_SIZE, tooLargeError } from '../../protocol/limits.ts';

/** Reads to the end, or stops as soon as there is more than a spec can take. `what` names it in that error. */
export async function readStream(stream: Readable, what: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_SIZE) throw tooLargeError(what, MAX_BODY_SIZE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readLimitedFile(path: string): Promise<Buffer> {
  const stats = await stat(path);
  if (stats.size > MAX_BODY_SIZE) throw tooLargeError(path, MAX_BODY_SIZE);
  // A device or a pipe has no size, and may have no end.
  return stats.isFile() ? readFile(path) : readStream(createReadStream(path), path);
}
