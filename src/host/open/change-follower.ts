import { messageOf } from '../errors/user-error.ts';
import { configImports } from '../schedule/config-imports.ts';
import { globSpecs } from '../specs/glob-specs.ts';
import { describeSpecs } from '../specs/spec-file.ts';
import { createTurns } from '../turns.ts';
import { affects, isScript, needsRestart } from './change-rules.ts';
import type { FileWatcher, TimedChange } from './file-watcher.ts';
import { OwnWrites } from './own-writes.ts';
import type { RunQueue } from './run-queue.ts';
import type { OpenContext } from './spec-runner.ts';

/** Keeps the list of specs and the bundler up to date, and reruns the chosen specs that a change affects. */
export class ChangeFollower {
  readonly #context: OpenContext;
  readonly #queue: RunQueue;
  readonly #restart: (file: string) => void;
  readonly #configImports: Promise<Set<string> | undefined>;
  readonly #ownWrites = new OwnWrites();
  /** By spec, since its last run. */
  readonly #sources = new Map<string, Promise<Set<string> | undefined>>();
  readonly #inTurn = createTurns();

  constructor(context: OpenContext, queue: RunQueue, watcher: FileWatcher, restart: (file: string) => void) {
    this.#context = context;
    this.#queue = queue;
    this.#restart = restart;
    this.#configImports = configImports(context.project);
    void this.#configImports.then((files) => watcher.include(files ?? []));
    context.link.methods.setWriting = (isWriting) => this.#ownWrites.setWriting(isWriting);
    queue.onSpecEnd = () => this.#ownWrites.setWriting(false);
    context.bundler.onPrepared = ({ relative }, sources) => {
      this.#sources.set(
        relative,
        sources.then((files) => files && new Set(files)),
      );
      void sources.then((files) => watcher.include(files ?? []));
    };
  }

  follow(changes: TimedChange[]): void {
    this.#inTurn(() => this.#follow(changes)).catch((error: unknown) =>
      this.#context.warn(`A changed file was missed: ${messageOf(error)}`),
    );
  }

  async #follow(changes: TimedChange[]): Promise<void> {
    const { project, bundler, link } = this.#context;
    if (changes.some(({ kind }) => kind !== 'change')) await this.#listSpecs();
    bundler.noteChanges(changes);

    const saved = changes
      .filter(({ file, time }) => isScript(file) || !this.#ownWrites.includes(time))
      .map(({ file }) => file);
    const imports = await this.#configImports;
    const setting = saved.find((file) => needsRestart(file, project.config, imports));
    if (setting) return this.#restart(setting);
    if (!link.state.isWatching) return;

    const affected: string[] = [];
    for (const { spec: path, phase, plan, error } of link.state.runs) {
      const spec = bundler.specs.find(({ relative }) => relative === path);
      if (!spec) continue;
      // One of many that has not begun gets the new code when its turn comes, if it does.
      const hasBegun = phase !== 'queued' && !(phase === 'stopped' && plan.length === 0);
      if (!hasBegun && link.state.runs.length > 1 && !saved.includes(spec.absolute)) continue;
      // What is missing from a spec that did not load is not among its files.
      const files = error || phase === 'loading' ? undefined : await this.#sources.get(path);
      if (saved.some((file) => affects(file, { spec, files }, project.config, bundler.specs)))
        affected.push(path);
    }
    if (affected.length > 0) this.#queue.rerun(affected);
  }

  async #listSpecs(): Promise<void> {
    const { project, bundler, link } = this.#context;
    const specs = describeSpecs(await globSpecs(project.config), project.root, project.testingType);
    const known = new Map(link.state.specs.map((listed) => [listed.spec, listed]));
    bundler.specs = specs;
    link.set({
      specs: specs.map(({ relative }) => known.get(relative) ?? { spec: relative, failedTests: [] }),
    });
  }
}
