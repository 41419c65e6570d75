import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import sanitize from 'sanitize-filename';
import type { ScreenshotRequest } from '../../protocol/screenshots.ts';

export type Naming = Pick<ScreenshotRequest, 'name' | 'titles' | 'testFailure' | 'testAttemptIndex'>;

/** The longest file name that common file systems take, as Cypress counts it. */
const NAME_BYTES = 254;

const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

/** The path without its extension and duplicate number. Whatever the names hold, it lies inside `folder`. */
export function screenshotStem(folder: string, specName: string, naming: Naming): string {
  const { name, titles, testFailure, testAttemptIndex } = naming;
  const clean = (text: string): string => sanitize(text);
  const segments = name ? segmentsOf(name).map(clean) : [titles.map(clean).join(' -- ')];
  const file = [
    segments.pop() || 'screenshot',
    testFailure ? ' (failed)' : '',
    testAttemptIndex > 0 ? ` (attempt ${testAttemptIndex + 1})` : '',
  ].join('');
  return join(folder, ...segmentsOf(specName).filter((segment) => segment !== '..'), ...segments, file);
}

function withSuffix(stem: string, suffix: string): string {
  const name = basename(stem);
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(NAME_BYTES - suffix.length));
  return join(dirname(stem), name.slice(0, read) + suffix);
}

/** Numbers the file if its name is taken, even by another worker at the same moment. Resolves with its path. */
export async function writeScreenshot(stem: string, png: Buffer, overwrite: boolean): Promise<string> {
  await mkdir(dirname(stem), { recursive: true });
  for (let copy = 0; ; copy++) {
    const path = withSuffix(stem, copy === 0 ? '.png' : ` (${copy}).png`);
    try {
      await writeFile(path, png, { flag: overwrite ? 'w' : 'wx' });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
