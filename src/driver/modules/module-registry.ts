import type { ImportedName, ModuleLinks } from '../../protocol/modules.ts';
import {
  Binding,
  type ModuleContext,
  type ModuleFunction,
  type ModuleRecord,
  type PackedModule,
} from './module-record.ts';
import { AMBIGUOUS, namespaceOf, resolveImport } from './resolve-export.ts';

export interface ModuleHost {
  importDynamically(specifier: unknown, importerUrl: string, options?: ImportCallOptions): Promise<unknown>;
  createMeta(url: string): object;
}

const notLinked = (): undefined => undefined;

function bindingFor(importer: ModuleRecord, imported: ImportedName): Binding {
  const binding = resolveImport(importer, imported);
  if (binding instanceof Binding) return binding;
  const problem =
    binding === AMBIGUOUS ? 'contains conflicting star exports for name' : 'does not provide an export named';
  const [request, name] = imported;
  const { requests, places, url } = importer.links;
  const error = new SyntaxError(`The requested module '${requests[request]}' ${problem} '${name}'`);
  error.stack = `${error}\n    at ${location.origin}${url}:${places[request]}`;
  throw error;
}

/** Depth first, like real modules. Returns a promise only if a top-level `await` is in the way. */
function evaluate(module: ModuleRecord): Promise<void> | undefined {
  if (module.failure) throw module.failure.error;
  const { body } = module;
  if (!body) return module.pending;
  module.body = undefined;

  const fail = (error: unknown): never => {
    module.failure = { error };
    throw error;
  };
  try {
    const waits = module.requests.map(evaluate).filter(Boolean);
    const step = waits.length > 0 ? Promise.all(waits).then(() => body.next()) : body.next();
    if (!('then' in step)) return undefined;
    return (module.pending = step.then(() => (module.pending = undefined), fail));
  } catch (error) {
    return fail(error);
  }
}

/** Links and evaluates modules that were turned into functions, by the rules of real ES modules. */
export class ModuleRegistry {
  readonly #modules = new Map<string, ModuleRecord>();
  readonly #definitions = new Map<string, PackedModule>();
  readonly #host: ModuleHost;

  constructor(host: ModuleHost) {
    this.#host = host;
  }

  /** A pack may hold modules that nobody imports, and some that another pack has already brought. */
  add(pack: PackedModule[]): void {
    for (const definition of pack) this.#definitions.set(definition[0].url, definition);
  }

  /** Makes a module that the browser loaded itself available to the others. */
  addExternal(url: string, namespace: Record<string, unknown>): void {
    const exports = Object.keys(namespace);
    const links: ModuleLinks = {
      url,
      exports,
      requests: [],
      places: [],
      imports: [],
      reexports: [],
      stars: [],
    };
    const create: ModuleFunction = function* (context) {
      yield context.define(...exports.map((name) => () => namespace[name]));
    };
    this.add([[links, create]]);
  }

  async import(url: string): Promise<unknown> {
    const module = this.#record(url);
    this.#link(module);
    // An async generator needs a moment to come to rest at its `yield`.
    await undefined;
    await evaluate(module);
    return namespaceOf(module).value;
  }

  #record(url: string): ModuleRecord {
    let module = this.#modules.get(url);
    if (module) return module;
    const definition = this.#definitions.get(url);
    if (!definition) throw new TypeError(`Failed to fetch dynamically imported module: ${url}`);
    const [links, create] = definition;
    const bindings = new Map(links.exports.map((name) => [name, new Binding(notLinked)]));
    module = { links, create, bindings, requests: [] };
    this.#modules.set(url, module);
    return module;
  }

  #link(entry: ModuleRecord): void {
    const unlinked = new Set(entry.isLinked ? [] : [entry]);
    for (const module of unlinked) {
      module.links.requests.forEach((url, index) => {
        const request = (module.requests[index] = this.#record(url));
        if (!request.isLinked) unlinked.add(request);
      });
    }
    // Nothing is linked unless every import exists.
    const resolved = [...unlinked].map((module) => {
      for (const [, imported] of module.links.reexports) bindingFor(module, imported);
      return { module, imports: module.links.imports.map((imported) => bindingFor(module, imported)) };
    });
    for (const { module, imports } of resolved) {
      const { create } = module;
      module.isLinked = true;
      module.body = create(this.#contextOf(module), ...imports);
      void module.body.next();
    }
  }

  #contextOf({ links, bindings }: ModuleRecord): ModuleContext {
    const host = this.#host;
    let meta: object | undefined;
    return {
      define: (...getters) =>
        links.exports.forEach((name, index) => (bindings.get(name)!.get = getters[index]!)),
      import: (specifier, options) => host.importDynamically(specifier, links.url, options),
      get meta() {
        return (meta ??= host.createMeta(links.url));
      },
    };
  }
}
