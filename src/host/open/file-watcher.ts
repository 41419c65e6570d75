import { statSync } from 'node:fs';
import { type FSWatcher, watch } from 'chokidar';
import type { FileChange } from '../bundlers/bundler.ts';
import { messageOf } from '../errors/user-error.ts';
import { posixRelative, toPosix } from '../files/posix-path.ts';

export interface TimedChange extends FileChange {
  /** Milliseconds since the epoch. */
  time: number;
}

export interface WatchSettings {
  root: string;
  /** Folders that runs write to. */
  outputs: string[];
  onChanges(changes: TimedChange[]): void;
  warn(message: string): void;
}

/** chokidar drops a second write within 50 ms of the first, so nothing may be read before those have passed. */
const QUIET_TIME = 55;

/** However busy the folder, changes are not held back for longer. */
const LONGEST_DELAY = 500;

const NOT_THE_PROJECTS =
  /(^|\/)(node_modules|\.git|\.hg|\.leyland|\.next|\.nuxt|\.angular|\.cache|\.turbo|\.yarn|\.venv|\.nyc_output)(\/|$)|^coverage(\/|$)/;

/** What editors and bundlers write for a moment beside the real file. */
const SCRATCH_FILE = /(~|\.sw[a-p]|\.tmp|___jb_\w+___|\.timestamp-[\w-]+\.mjs|\/\.#[^/]*|\/4913)$/;

function timeOf(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return Date.now();
  }
}

/** Reports the project's changed files in batches. */
export class FileWatcher {
  readonly ready: Promise<void>;
  readonly #settings: WatchSettings;
  readonly #watcher: FSWatcher;
  readonly #outsiders = new Set<string>();
  #changes: TimedChange[] = [];
  #timer?: NodeJS.Timeout;
  #batchStart = 0;

  constructor(settings: WatchSettings) {
    const root = toPosix(settings.root);
    const outputs = new Set(
      settings.outputs.map(toPosix).filter((folder) => !`${root}/`.startsWith(`${folder}/`)),
    );
    this.#settings = settings;
    this.#watcher = watch(root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      // What a link leads to is watched under its real path, if a spec imports it.
      followSymlinks: false,
      ignored: (path) =>
        outputs.has(toPosix(path)) ||
        SCRATCH_FILE.test(toPosix(path)) ||
        NOT_THE_PROJECTS.test(posixRelative(root, path)),
    });
    for (const kind of ['add', 'change', 'unlink'] as const)
      this.#watcher.on(kind, (file) => this.#note(kind, file));
    this.#watcher.once('error', (error) =>
      settings.warn(`Some files cannot be watched, so changes to them will be missed: ${messageOf(error)}`),
    );
    this.#watcher.on('error', () => {});
    this.ready = new Promise((resolve) => this.#watcher.once('ready', resolve));
  }

  /** Also watches those of these files that lie outside the project, as in a workspace. */
  include(files: Iterable<string>): void {
    for (const file of files) {
      const isOutside = !file.startsWith(`${toPosix(this.#settings.root)}/`);
      if (!isOutside || file.includes('/node_modules/') || this.#outsiders.has(file)) continue;
      this.#outsiders.add(file);
      this.#watcher.add(file);
    }
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#watcher.close();
  }

  #note(kind: FileChange['kind'], file: string): void {
    const change = { kind, file: toPosix(file), time: timeOf(file) };
    if (this.#changes.length === 0) this.#batchStart = Date.now();
    // The batch that is overdue goes without this change, whose file may still be written.
    else if (Date.now() - this.#batchStart > LONGEST_DELAY) this.#flush();
    this.#changes.push(change);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flush(), QUIET_TIME);
  }

  #flush(): void {
    this.#batchStart = Date.now();
    this.#settings.onChanges(this.#changes.splice(0));
  }
}
