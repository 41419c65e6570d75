import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CapturedAttempt, CaptureMode } from '../../protocol/capture.ts';
import type { VisualRecord } from '../../protocol/visual-record.ts';
import { hashOf } from '../../visual/baseline-file.ts';
import { formatRecord, recordPathOf } from '../../visual/record-file.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { readTextSync } from '../files/read-text.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import {
  type Capture,
  CAPTURE_FORMAT,
  CAPTURE_VERSION,
  type CapturedTest,
  IMAGE_NAME,
  IMAGES_FOLDER,
  MANIFEST,
  type Step,
} from './capture-folder.ts';

/** Gathers what all workers of a run capture into one folder. */
export class CaptureRecorder {
  readonly mode: CaptureMode;
  readonly #folder: string;
  /** By spec, then by test id. */
  readonly #steps = new Map<string, Map<string, Step[]>>();

  /** An earlier capture in the folder is replaced. Nothing else there is touched. */
  constructor(folder: string, mode: CaptureMode) {
    this.mode = mode;
    this.#folder = folder;
    const manifest = join(folder, MANIFEST);
    try {
      if (existsSync(manifest) && !readTextSync(manifest).includes(CAPTURE_FORMAT))
        throw new Error(`it holds a ${MANIFEST} that is not Leyland's`);
      mkdirSync(join(folder, IMAGES_FOLDER), { recursive: true });
      rmSync(manifest, { force: true });
    } catch (error) {
      throw new UserError(`Cannot capture into ${folder}: ${messageOf(error)}. Choose another folder.`);
    }
  }

  async addImage(png: Buffer, record: VisualRecord): Promise<string> {
    const name = `${hashOf(png).slice(0, 32)}.png`;
    await writeWhole(join(this.#folder, IMAGES_FOLDER, name), png);
    await writeWhole(join(this.#folder, IMAGES_FOLDER, recordPathOf(name)), formatRecord(record));
    return name;
  }

  addAttempt(spec: string, { testId, steps }: CapturedAttempt): void {
    this.#steps.set(spec, (this.#steps.get(spec) ?? new Map<string, Step[]>()).set(testId, steps));
  }

  /** Resolves with the number of images. */
  async finish({ specs, interruption }: RunResult, baseUrl: string | null): Promise<number> {
    const tests = specs.flatMap((spec) => this.#testsOf(spec));
    const capture: Capture = {
      format: CAPTURE_FORMAT,
      version: CAPTURE_VERSION,
      baseUrl,
      interruption,
      tests,
    };
    await writeWhole(join(this.#folder, MANIFEST), `${JSON.stringify(capture, null, 2)}\n`);

    const used = new Set(tests.flatMap((test) => test.steps.map((step) => step.image)));
    const images = join(this.#folder, IMAGES_FOLDER);
    const unused = readdirSync(images).filter((name) => IMAGE_NAME.test(name) && !used.has(name));
    for (const name of [...unused, ...unused.map(recordPathOf)]) rmSync(join(images, name), { force: true });
    return used.size;
  }

  #testsOf({ spec: { relative: spec }, tests, error }: SpecResult): CapturedTest[] {
    const captured = tests.map(({ id, titlePath, state }) => {
      return { spec, titlePath, state, steps: this.#steps.get(spec)?.get(id) ?? [] };
    });
    return error ? [{ spec, titlePath: [], state: 'failed', steps: [] }, ...captured] : captured;
  }
}
