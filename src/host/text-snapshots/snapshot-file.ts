import { UnreadableBaseline } from '../../visual/baseline-file.ts';
import { decodeText, encodingProblem } from '../files/read-text.ts';

/** Formatters rewrite `.html` files, and Jest deletes the `.snap` files that it does not know. */
export const TEXT_EXTENSION = '.txt';

const VERSION = 1;
const HEADER = /^# Leyland snapshot, version (\d+)[ \t]*\n+/;

export function formatSnapshotFile(text: string): Buffer {
  return Buffer.from(`# Leyland snapshot, version ${VERSION}\n\n${text}`);
}

/** The snapshot's text, whatever Git or an editor has done to the encoding and the line ends. */
export function parseSnapshotFile(content: Buffer): string {
  const problem = content.length === 0 ? 'is empty' : encodingProblem(content);
  if (problem) throw new UnreadableBaseline(problem);
  const file = decodeText(content).replace(/\r+\n?/g, '\n');
  const [header = '', version = VERSION] = HEADER.exec(file) ?? [];
  if (Number(version) > VERSION) {
    throw new UnreadableBaseline(
      `has version ${version}, from a newer Leyland; upgrade leyland to compare it`,
    );
  }
  return `${file.slice(header.length).trimEnd()}\n`;
}

export function hasSnapshotHeader(content: Buffer): boolean {
  return HEADER.test(content.toString());
}
