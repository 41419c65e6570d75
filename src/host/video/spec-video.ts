import { writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SpecFile } from '../../protocol/spec.ts';
import type { BrowserPage } from '../browser/browser.ts';
import type { Project } from '../config/project.ts';
import { messageOf } from '../errors/user-error.ts';
import { createTemporaryFolder } from '../files/temporary-folder.ts';
import { copyWhole } from '../files/write-whole.ts';
import { findFfmpegProblem, runFfmpeg } from './ffmpeg.ts';
import { filmPage, type OnFrame } from './film-page.ts';

const FRAMES_PER_SECOND = 25;
const FRAME_MS = 1000 / FRAMES_PER_SECOND;
const SIZE = '1280:720';
/** So that the last state can be seen. */
const LAST_FRAME_MS = 500;
/** What `videoCompression: true` means in Cypress. */
const DEFAULT_CRF = 32;

/** Asked once for each run, and said once. */
const ffmpegChecks = new WeakMap<Project, Promise<string | undefined>>();

function qualityArguments(compression: unknown): string[] {
  if (!compression) return ['-preset', 'ultrafast'];
  return ['-preset', 'fast', '-crf', String(compression === true ? DEFAULT_CRF : compression)];
}

/** One spec's video. Frames wait on disk, so that encoding takes no time from the tests. */
export class SpecVideo {
  readonly #project: Project;
  readonly #spec: SpecFile;
  readonly #warn: (message: string) => void;
  readonly #scratch = createTemporaryFolder('video');
  readonly #startedAt = performance.now();
  /** File names by the number of the frame; a later picture replaces an earlier one of the same frame. */
  readonly #frames = new Map<number, string>();
  #filming = new AbortController();
  #page: BrowserPage | undefined;
  #failure: unknown;

  private constructor(project: Project, spec: SpecFile, warn: (message: string) => void) {
    this.#project = project;
    this.#spec = spec;
    this.#warn = warn;
  }

  /** Nothing without ffmpeg. */
  static async start(
    project: Project,
    spec: SpecFile,
    warn: (message: string) => void,
  ): Promise<SpecVideo | undefined> {
    const isFirst = !ffmpegChecks.has(project);
    if (isFirst) ffmpegChecks.set(project, findFfmpegProblem());
    const problem = await ffmpegChecks.get(project);
    if (problem && isFirst) warn(problem);
    return problem ? undefined : new SpecVideo(project, spec, warn);
  }

  /** A spec goes on in another page after a crash. */
  async follow(page: BrowserPage): Promise<void> {
    this.#filming.abort();
    [this.#filming, this.#page] = [new AbortController(), page];
    await filmPage(page, this.#addFrame, this.#filming.signal);
  }

  /** Resolves with the file, or with nothing if the spec never reached a page or the video failed. */
  async save(): Promise<string | undefined> {
    this.#filming.abort();
    try {
      if (this.#failure) throw this.#failure;
      if (this.#page && this.#frames.size === 0) throw new Error('the browser sent no picture.');
      return this.#page && (await this.#encode());
    } catch (error) {
      this.#warn(`The video could not be saved: ${messageOf(error)}`);
      return undefined;
    } finally {
      this.discard();
    }
  }

  discard(): void {
    this.#filming.abort();
    this.#scratch.remove();
  }

  get #currentFrame(): number {
    return Math.floor((performance.now() - this.#startedAt) / FRAME_MS);
  }

  readonly #addFrame: OnFrame = (image, extension) => {
    const frame = this.#currentFrame;
    try {
      writeFileSync(join(this.#scratch.folder, `${frame}.${extension}`), image);
      this.#frames.set(frame, `${frame}.${extension}`);
    } catch (error) {
      this.#failure = error;
      this.#filming.abort();
    }
  };

  #playlist(): string {
    const frames = [...this.#frames];
    const end = this.#currentFrame + LAST_FRAME_MS / FRAME_MS;
    const lines = frames.map(
      ([frame, file], index) =>
        `file ${file}\nduration ${((frames[index + 1]?.[0] ?? end) - frame) / FRAMES_PER_SECOND}`,
    );
    // ffmpeg ignores the duration of the last entry.
    return ['ffconcat version 1.0', ...lines, `file ${frames.at(-1)![1]}`].join('\n');
  }

  async #encode(): Promise<string> {
    const { videosFolder, videoCompression } = this.#project.config;
    const { folder } = this.#scratch;
    await writeFile(join(folder, 'frames.txt'), this.#playlist());
    const fit = `scale=${SIZE}:force_original_aspect_ratio=decrease,pad=${SIZE}:0:0:white,setsar=1`;
    const input = ['-f', 'concat', '-i', 'frames.txt', '-vf', fit, '-r', String(FRAMES_PER_SECOND)];
    const output = ['-c:v', 'libx264', '-pix_fmt', 'yuv420p', '-movflags', '+faststart', 'video.mp4'];
    await runFfmpeg([...input, ...qualityArguments(videoCompression), ...output], folder);

    const segments = this.#spec.relativeToCommonRoot.split('/').filter((segment) => segment !== '..');
    const file = `${join(videosFolder, ...segments)}.mp4`;
    await copyWhole(join(folder, 'video.mp4'), file);
    return file;
  }
}
