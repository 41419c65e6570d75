import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { UserError } from './user-error.ts';

const sourceMaps = new Map<string, string>();
const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

export function rememberCompiledFile(file: string, sourceMap: string): void {
  sourceMaps.set(file, sourceMap);
}

function toSourcePosition(frame: string): string {
  return frame.replace(
    /(?<=\(|at (?:async )?)((?:file:|\/|[A-Z]:)[^()]*):(\d+):(\d+)/,
    (position, place: string, line, column) => {
      const file = place.startsWith('file:') ? fileURLToPath(place) : place;
      const sourceMap = sourceMaps.get(file);
      if (!sourceMap) return position;
      const { TraceMap, originalPositionFor } = createRequire(import.meta.url)(
        '@jridgewell/trace-mapping',
      ) as typeof import('@jridgewell/trace-mapping');
      const original = originalPositionFor(new TraceMap(sourceMap), { line: +line, column: column - 1 });
      if (original.source === null) return position;
      return `${resolve(dirname(file), original.source)}:${original.line}:${original.column + 1}`;
    },
  );
}

const isOwnFrame = (frame: string): boolean =>
  frame.includes(OWN_FOLDER) || frame.includes(pathToFileURL(OWN_FOLDER).href);

/** The frames of an error thrown by the user's Node code, at their places in the source. */
export function userFramesOf(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = stack
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !/\bnode:|<anonymous>\)$/.test(line));
  const start = frames.findIndex((frame) => !isOwnFrame(frame));
  if (start === -1) return [];
  // Below the point where Leyland called the user's code there are only its own libraries.
  const end = frames.findIndex((frame, index) => index > start && isOwnFrame(frame));
  return frames.slice(start, end === -1 ? undefined : end).map(toSourcePosition);
}

/** An error of the user's Node code as text: its message, and where it was thrown. */
export function describeNodeError(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (!(error instanceof Error)) return typeof error === 'string' ? error : inspect(error);
  return [`${error.name}: ${error.message}`, ...userFramesOf(error)].join('\n');
}
