import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { UserError } from '../errors/user-error.ts';
import { readJsonSync } from '../files/read-text.ts';

export const CAPTURE_VERSION = 1;
export const CAPTURE_FORMAT = 'leyland-capture';
export const MANIFEST = 'capture.json';
export const IMAGES_FOLDER = 'images';

/** Images are named by their content, so equal names mean equal images. */
export const IMAGE_NAME = /^[\da-f]{32}\.png$/;

const StepSchema = v.object({
  command: v.string(),
  text: v.string(),
  image: v.pipe(v.string(), v.regex(IMAGE_NAME)),
});

const TestSchema = v.object({
  /** Relative to the project root. */
  spec: v.string(),
  /** Empty for the failure of a whole spec. */
  titlePath: v.array(v.string()),
  state: v.picklist(['passed', 'failed', 'pending', 'skipped']),
  steps: v.array(StepSchema),
});

const HeaderSchema = v.object({ format: v.literal(CAPTURE_FORMAT), version: v.number() });

const CaptureSchema = v.object({
  ...HeaderSchema.entries,
  baseUrl: v.nullable(v.string()),
  /** Why the run ended before its last spec. */
  interruption: v.optional(v.string()),
  tests: v.array(TestSchema),
});

export type Step = v.InferOutput<typeof StepSchema>;
export type CapturedTest = v.InferOutput<typeof TestSchema>;
/** The content of `capture.json`. */
export type Capture = v.InferOutput<typeof CaptureSchema>;

/** Reads what `run --capture` wrote. The folder may come from another machine, so nothing in it is trusted. */
export function readCapture(folder: string): Capture {
  const file = join(folder, MANIFEST);
  const notOne = (reason: string): UserError =>
    new UserError(`${folder} is not a capture: ${reason}. Make one with \`leyland run --capture <folder>\`.`);
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw notOne(stats ? 'it is not a folder' : 'the folder does not exist');
  if (!existsSync(file)) throw notOne(`it holds no ${MANIFEST}`);

  const capture = readJsonSync(file);
  if (!v.is(HeaderSchema, capture)) throw notOne(`its ${MANIFEST} is not Leyland's`);
  if (capture.version > CAPTURE_VERSION) {
    throw new UserError(
      `${file} has version ${capture.version}, from a newer Leyland; this one reads up to ${CAPTURE_VERSION}. Upgrade leyland.`,
    );
  }
  const parsed = v.safeParse(CaptureSchema, capture);
  if (!parsed.success) throw notOne(`its ${MANIFEST} is damaged at ${v.getDotPath(parsed.issues[0])}`);
  return parsed.output;
}
