import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, UserError } from '../errors/user-error.ts';
import { junitXml } from './junit-xml.ts';
import type { RunResult } from './run-result.ts';
import { type Totals, totalsOf } from './totals.ts';

const RESULTS_VERSION = 1;

/** The content of `results.json`. */
export interface ResultsFile extends RunResult {
  version: number;
  totals: Totals;
}

async function inOutputFolder(folder: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await work();
  } catch (error) {
    throw new UserError(`Cannot write results to ${folder}: ${messageOf(error)}`);
  }
}

/** A reader never sees half a file, even with two runs in one project. */
async function writeWhole(file: string, content: string): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  await writeFile(draft, content);
  await rename(draft, file);
}

/** Removes the last run's results, so that a run that breaks off does not leave them looking like its own. */
export function clearResultFiles(folder: string): Promise<void> {
  return inOutputFolder(folder, () =>
    Promise.all([
      rm(join(folder, 'results.json'), { force: true }),
      rm(join(folder, 'junit.xml'), { force: true }),
      writeFile(join(folder, '.gitignore'), '*\n'),
    ]),
  );
}

export function writeResultFiles(folder: string, result: RunResult): Promise<void> {
  const results: ResultsFile = { version: RESULTS_VERSION, totals: totalsOf(result.specs), ...result };
  return inOutputFolder(folder, () =>
    Promise.all([
      writeWhole(join(folder, 'results.json'), `${JSON.stringify(results, null, 2)}\n`),
      writeWhole(join(folder, 'junit.xml'), junitXml(result)),
    ]),
  );
}
