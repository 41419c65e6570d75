/** Stands for a module's namespace where an export's name is expected. */
export const NAMESPACE = null;

/** The index of one of a module's `requests`, and the name of one of its exports. */
export type ImportedName = [request: number, name: string | typeof NAMESPACE];

/** How an ES module that was turned into a function is linked to others. */
export interface ModuleLinks {
  /** Path and query. Two imports with the same `url` get the same instance. */
  url: string;
  /** The modules that it imports statically, in the order of evaluation. */
  requests: string[];
  /** The `line:column` of each request, for errors. */
  places: string[];
  /** The function takes the first of these as its parameters; the rest must only exist. */
  imports: ImportedName[];
  /** The names of its own exports, in the order of the getters that it passes to `define`. */
  exports: string[];
  reexports: [name: string, from: ImportedName][];
  /** The requests of `export * from`. */
  stars: number[];
}

/** The answer to a dynamic import: its module's `url`, and the packs that the frame still lacks for it. */
export type ImportPlan = { url: string; packs: string[]; externals: string[] } | { error: string };

/** What a spec's document tells the module runtime. */
export interface LoadPlan {
  /** The support file, if any, and the spec. */
  entries: string[];
  /** The URLs of ES modules that together hold the entries' static imports. */
  packs: string[];
  /** With `&url=` added, an ES module whose default export is an `ImportPlan`. */
  importUrl: string;
}

/** The spec frame's global through which its document starts the runtime. */
export const RUNTIME_GLOBAL = '__leylandModules';
