import { lstat, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isAtOrInside } from '../files/is-inside.ts';

/** Why a report may not write what it asks to. The message goes on from "it". */
export class Refusal extends Error {}

/** Windows drops dots and spaces at a name's end, knows `.git` as `GIT~1`, and takes `:` for a drive or a stream. */
const UNSAFE_SEGMENT = /^(?:|\.git|git~\d+|node_modules)[. ]*$|[\\:\p{Cc}]/iu;

/** Either default is enough, so that a project may change the ending or the folder. */
function looksLikeBaseline(path: string): boolean {
  return /\.(?:png|txt|json)$/.test(path) && /\.snap\.\w+$|(?:^|\/)[^/]*snapshots[^/]*\//i.test(path);
}

async function nearestRealFolder(folder: string): Promise<string> {
  const exists = await lstat(folder).catch(() => undefined);
  return exists ? realpath(folder) : nearestRealFolder(dirname(folder));
}

/** The absolute path for one that a report gave. Throws a `Refusal` unless that is a baseline inside the project. */
export async function baselinePathIn(projectRoot: string, path: string): Promise<string> {
  const outside = new Refusal(`names ${path}, which is not among the project's own files`);
  if (path.split('/').some((segment) => UNSAFE_SEGMENT.test(segment))) throw outside;
  if (!looksLikeBaseline(path)) {
    throw new Refusal(`names ${path}, which has neither the ending of a baseline nor a snapshots folder`);
  }
  const root = await realpath(projectRoot);
  const file = join(root, path);
  const folder = await nearestRealFolder(dirname(file)).catch(() => undefined);
  if (!folder || !isAtOrInside(root, folder)) throw outside;
  const stats = await lstat(file).catch(() => undefined);
  if (stats && !stats.isFile()) throw new Refusal(`names ${path}, which is a link or a folder here`);
  return file;
}
