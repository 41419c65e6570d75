import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../host/errors/user-error.ts';
import { writeWhole } from '../host/files/write-whole.ts';
import type { Recording } from '../protocol/recording.ts';
import { printHar } from './print-har.ts';
import { type PrintedSpec, printSpec } from './print-spec.ts';

const SPEC_ENDING = /(\.(cy|spec|test))?\.[cm]?[jt]sx?$/;

export interface WrittenSpec extends Omit<PrintedSpec, 'code'> {
  spec: string;
  har: string;
  requestCount: number;
}

export function isSpecName(path: string): boolean {
  return SPEC_ENDING.test(path);
}

const harOf = (spec: string): string => spec.replace(SPEC_ENDING, '.har');

function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

function ensureWritable(file: string): void {
  let folder = dirname(file);
  while (!exists(folder) && folder !== dirname(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory())
    throw new UserError(`${file} cannot be written, as ${folder} is not a folder.`);
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    throw new UserError(`${file} cannot be written, as ${folder} is read-only.`);
  }
}

/** Fails now, and not after the visit, if the spec or its HAR could not be written. */
export function ensureFree(spec: string, force: boolean): void {
  if (!isSpecName(spec))
    throw new UserError(
      `--spec must name a JavaScript or TypeScript file, such as cypress/e2e/visit.cy.js, not ${spec}.`,
    );
  for (const file of [spec, harOf(spec)].filter(exists)) {
    if (lstatSync(file).isDirectory()) throw new UserError(`${file} is a folder. Choose another --spec.`);
    if (!force)
      throw new UserError(`${file} already exists. Choose another --spec, or pass --force to overwrite it.`);
  }
  ensureWritable(spec);
}

/** The same name, or if that has been taken, one with a number. */
export function freeName(spec: string): string {
  let name = spec;
  for (let number = 2; exists(name) || exists(harOf(name)); number++)
    name = spec.replace(SPEC_ENDING, `-${number}$&`);
  return name;
}

export function specIn(folder: string, recordingFile: string): string {
  return join(folder, `${basename(recordingFile).replace(/\.json$/i, '')}.cy.js`);
}

export async function writeSpec(
  recording: Recording,
  spec: string,
  takesSnapshots = true,
): Promise<WrittenSpec> {
  const har = harOf(spec);
  const title = basename(spec).replace(SPEC_ENDING, '');
  const isTypeScript = /tsx?$/.test(spec);
  const { code, ...summary } = printSpec(recording, {
    title,
    harFile: basename(har),
    takesSnapshots,
    isTypeScript,
  });
  await writeWhole(har, printHar(recording));
  await writeWhole(spec, code);
  return { ...summary, spec, har, requestCount: recording.entries.length };
}
