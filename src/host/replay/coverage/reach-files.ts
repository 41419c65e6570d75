import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { SpecFile } from '../../../protocol/spec.ts';
import type { Project } from '../../config/project.ts';
import { posixRelative } from '../../files/posix-path.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { Reach } from './reach.ts';

const VERSION = 1;

export interface SavedReach extends Reach {
  version: number;
  /** The HAR that the spec replays, from the project's root. */
  har: string;
}

const digest = (content: string): string => createHash('sha1').update(content).digest('hex');

/** Named for the spec's text as well, so that what an edited spec once reached is not taken for what it does. */
async function fileOf({ outputFolder }: Project, { relative, absolute }: SpecFile): Promise<string> {
  return join(outputFolder, 'reach', `${digest(relative + (await readFile(absolute, 'utf8')))}.json`);
}

/** With no `reach`, forgets the spec's. */
export async function saveReach(
  project: Project,
  spec: SpecFile,
  harFile: string,
  reach: Reach | undefined,
): Promise<void> {
  const file = await fileOf(project, spec);
  if (!reach) return rm(file, { force: true });
  const saved: SavedReach = { version: VERSION, har: posixRelative(project.root, harFile), ...reach };
  await writeWhole(file, JSON.stringify(saved));
}

/** What the spec reached when it last passed, if it is a recording. A file that cannot be used is as good as none. */
export async function readReach(project: Project, spec: SpecFile): Promise<SavedReach | undefined> {
  try {
    const file = await fileOf(project, spec);
    const saved = JSON.parse(await readFile(file, 'utf8')) as SavedReach;
    return saved.version === VERSION ? saved : undefined;
  } catch {
    return undefined;
  }
}
