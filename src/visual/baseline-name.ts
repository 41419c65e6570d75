import { join } from 'node:path';
import sanitize from 'sanitize-filename';
import { hashOf } from './baseline-file.ts';

export const DIFF_FOLDER = '__diff_output__';
export const RECEIVED_FOLDER = '__received_output__';
export const DEFAULT_SPEC_FOLDER = 'cypress/e2e/';

/** File systems take 255 bytes. The rest is left for a longer extension on the files that go with a baseline. */
const NAME_BYTES = 244;

const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

/** The folder of one spec's baselines. */
export function specFolder(snapshotsFolder: string, spec: string, specRoot = DEFAULT_SPEC_FOLDER): string {
  const path = spec.replace(segmentsOf(specRoot).join('/').replace(/^\.\//, ''), '');
  return join(snapshotsFolder, ...segmentsOf(path).map((segment) => (segment === '..' ? '__' : segment)));
}

/** What two paths have in common if some file system takes them for one file. */
export function collisionKey(path: string): string {
  return path.normalize('NFC').toUpperCase().toLowerCase();
}

export function distinguishingMark(identity: string): string {
  return `~${hashOf(identity).slice(0, 8)}`;
}

function cleanFolder(segment: string): string {
  const name = sanitize(segment);
  return [DIFF_FOLDER, RECEIVED_FOLDER].includes(name.toLowerCase()) ? `_${name}` : name;
}

/**
 * A snapshot's path within its spec's folder, as the plugin would name it. Whatever the name holds, the path stays
 * inside that folder and ends with `suffix`.
 */
export function baselineName(name: string, suffix: string): string {
  const segments = segmentsOf(name);
  const file = sanitize(segments.pop()!) || 'snapshot';
  const fits = Buffer.byteLength(file + suffix) <= NAME_BYTES;
  const ending = fits ? suffix : distinguishingMark(name) + suffix;
  const room = new Uint8Array(Math.max(0, NAME_BYTES - Buffer.byteLength(ending)));
  const { read } = new TextEncoder().encodeInto(file, room);
  return join(...segments.map(cleanFolder), file.slice(0, read) + ending);
}
