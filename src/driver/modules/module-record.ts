import type { ModuleLinks } from '../../protocol/modules.ts';

/** One exported variable. Importers read it through here each time, which keeps it live. */
export class Binding {
  get: () => unknown;

  constructor(get: () => unknown) {
    this.get = get;
  }

  get value(): unknown {
    return this.get();
  }
}

/** What a module's function gets in the place of syntax that only real modules have. */
export interface ModuleContext {
  define(...getters: (() => unknown)[]): void;
  import(specifier: unknown, options?: ImportCallOptions): Promise<unknown>;
  readonly meta: object;
}

/** Runs up to its `yield` when linked, so that hoisted functions work in cycles, and to its end when evaluated. */
export type ModuleBody = Generator<void> | AsyncGenerator<void>;

export type ModuleFunction = (context: ModuleContext, ...imports: Binding[]) => ModuleBody;

export type PackedModule = [ModuleLinks, ModuleFunction];

export interface ModuleRecord {
  readonly links: ModuleLinks;
  readonly create: ModuleFunction;
  readonly requests: ModuleRecord[];
  readonly bindings: Map<string, Binding>;
  /** Present from linking until evaluation starts. */
  body?: ModuleBody;
  isLinked?: boolean;
  /** Present while it waits for a top-level `await`, its own or an import's. */
  pending?: Promise<void>;
  failure?: { error: unknown };
  namespace?: Binding;
  /** For each name, the `export *` modules that offer it. */
  starSources?: Map<string, ModuleRecord[]>;
}
