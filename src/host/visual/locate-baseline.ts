import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { SnapshotRequest } from '../../protocol/visual.ts';
import { baselineName, collisionKey, distinguishingMark, specFolder } from '../../visual/baseline-name.ts';
import { UserError } from '../errors/user-error.ts';
import type { ServiceContext } from '../run/service.ts';
import type { RunningTest } from './snapshot-ledger.ts';
import { defaultSnapshotsFolder, folderInProject } from './snapshots-folder.ts';

export interface BaselineLocation {
  /** As the user would call it. */
  name: string;
  /** Absolute, like `path`. */
  folder: string;
  path: string;
  /** The path within `folder`, without `.snap.png` or the like. */
  stem: string;
  /** The test that has used this baseline already, by giving the same name. */
  sharedWith?: RunningTest;
  /** Marks the file as taken, so that no other name gets it. */
  claim(): void;
}

/** The part of a file's ending that the user chooses. */
export function checkedInfix(option: string, value: string): string {
  if (/^[^\\/:*?"<>|\p{Cc}]{0,40}$/u.test(value)) return value;
  throw new UserError(`\`${option}\` must be a short part of a file name, not ${JSON.stringify(value)}.`);
}

/** Finds a snapshot's file. It changes nothing until `claim` is called. */
export function locateBaseline(
  { project, browser, spec }: ServiceContext,
  { name: givenName, variant, location }: SnapshotRequest,
  extension: string,
): BaselineLocation {
  const { snapshots: ledger } = spec;
  const { test, claims, unnamed } = ledger;
  const root = location.customSnapshotsDir
    ? folderInProject(project.root, location.customSnapshotsDir)
    : defaultSnapshotsFolder(project);
  const folder = specFolder(root, spec.file.relative, location.e2eSpecDir);

  const cell = variant ? ` [${variant}]` : '';
  const count = unnamed.get(cell + extension) ?? 0;
  const number = !givenName && count > 0 ? ` (${count})` : '';
  const title = givenName || test.titlePath.join(' -- ');
  const name = title + number + cell;
  const identity = JSON.stringify(givenName ? [givenName, cell] : [test.titlePath, ledger.namesakes, name]);

  const tags =
    (location.perBrowser ? `.${browser.family}` : '') + (location.perPlatform ? `.${process.platform}` : '');
  const ending = checkedInfix('snapFilenameExtension', location.snapFilenameExtension ?? '.snap') + extension;
  const plain = baselineName(title, number + cell + tags + ending);
  const marked = baselineName(title, number + cell + distinguishingMark(identity) + tags + ending);
  const holder = claims.get(collisionKey(join(folder, plain)));
  // Once a name has had to give way, its own file says so, even in a run that leaves the other test out.
  const givesWay = (holder && holder.identity !== identity) || existsSync(join(folder, marked));
  const file = givesWay ? marked : plain;
  const path = join(folder, file);

  const earlier = claims.get(collisionKey(path));
  return {
    name,
    folder,
    path,
    stem: file.slice(0, -ending.length),
    // Each attempt has a `test` of its own.
    sharedWith: earlier && (earlier.test === test || earlier.test.id !== test.id) ? earlier.test : undefined,
    claim() {
      if (!earlier || earlier.test.id === test.id) claims.set(collisionKey(path), { identity, test });
      if (!givenName) unnamed.set(cell + extension, count + 1);
    },
  };
}
