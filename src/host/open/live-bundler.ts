import type { TestError } from '../../protocol/results.ts';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Bundler, BundlerContext, FileChange, PreparedSpec } from '../bundlers/bundler.ts';
import { createBundler } from '../bundlers/create-bundler.ts';
import type { SourceMapLookup } from '../errors/source-map-lookup.ts';
import { toPosix } from '../files/posix-path.ts';
import type { Server } from '../server/server.ts';
import { createTurns } from '../turns.ts';

/** A view of the server whose routes can be removed together. */
function withOwnRoutes(server: Server): Server & { removeRoutes(): void } {
  const removals: (() => void)[] = [];
  const keep = (remove: () => void): (() => void) => (removals.push(remove), remove);
  return {
    ...server,
    route: (...args) => keep(server.route(...args)),
    routeUpgrade: (...args) => keep(server.routeUpgrade(...args)),
    removeRoutes: () => removals.splice(0).forEach((remove) => remove()),
  };
}

/** The project's bundler, brought up to date with the files before each spec. If it fails, the next spec tries again. */
export class LiveBundler implements Bundler {
  /** The project's specs, as they are now. */
  specs: SpecFile[];
  /** Gets the files that the spec is made of; undefined when in doubt. */
  onPrepared?: (spec: SpecFile, sources: Promise<string[] | undefined>) => void;
  readonly #context: BundlerContext;
  readonly #server: ReturnType<typeof withOwnRoutes>;
  readonly #inTurn = createTurns();
  #changes: FileChange[] = [];
  #bundler?: Bundler;

  constructor(context: BundlerContext) {
    this.specs = context.specs;
    this.#server = withOwnRoutes(context.server);
    this.#context = { ...context, server: this.#server, isWatched: true };
  }

  /** Spares the first spec the wait. */
  warmUp(): void {
    this.#inTurn(() => this.#upToDate()).catch(() => {});
  }

  noteChanges(changes: FileChange[]): void {
    this.#changes.push(...changes);
  }

  prepare(spec: SpecFile): Promise<PreparedSpec> {
    const prepared = this.#inTurn(async () => (await this.#upToDate()).prepare(spec));
    this.onPrepared?.(
      spec,
      this.#inTurn(() => this.#sourcesOf(spec)).catch(() => undefined),
    );
    return prepared;
  }

  async explainLoadError(spec: SpecFile, reported: TestError): Promise<TestError | undefined> {
    return this.#bundler?.explainLoadError?.(spec, reported);
  }

  readonly isOwnPath = (path: string): boolean => this.#bundler?.isOwnPath(path) ?? false;

  readonly unpackStack = (stack: string): string => this.#bundler?.unpackStack?.(stack) ?? stack;

  readonly sourceMapOf: SourceMapLookup = async (url) => this.#bundler?.sourceMapOf(url);

  async close(): Promise<void> {
    const bundler = this.#bundler;
    this.#bundler = undefined;
    this.#server.removeRoutes();
    await bundler?.close();
  }

  async #sourcesOf(spec: SpecFile): Promise<string[] | undefined> {
    const files = this.#bundler?.filesToWatch?.(spec) ?? (await this.#bundler?.dependenciesOf?.(spec));
    return files?.map(toPosix);
  }

  async #upToDate(): Promise<Bundler> {
    const changes = this.#changes.splice(0);
    try {
      if (changes.length > 0) await (this.#bundler?.refresh?.(changes, this.specs) ?? this.close());
      return (this.#bundler ??= await createBundler({ ...this.#context, specs: this.specs }));
    } catch (error) {
      await this.close();
      throw error;
    }
  }
}
