import { type ImportedName, NAMESPACE } from '../../protocol/modules.ts';
import { Binding, type ModuleRecord } from './module-record.ts';
import { createNamespace } from './namespace.ts';

export const AMBIGUOUS = Symbol('ambiguous');

type Resolution = Binding | typeof AMBIGUOUS | undefined;

/** The steps that led here, to notice re-exports that go round in a circle. */
interface Path {
  module: ModuleRecord;
  name: string;
  before?: Path;
}

const reexportTables = new WeakMap<ModuleRecord, Map<string, ImportedName>>();

function reexportsOf(module: ModuleRecord): Map<string, ImportedName> {
  let table = reexportTables.get(module);
  if (!table) reexportTables.set(module, (table = new Map(module.links.reexports)));
  return table;
}

function exportedNames(module: ModuleRecord): Set<string> {
  const names = new Set<string>();
  const reached = new Set([module]);
  for (const { links, requests } of reached) {
    for (const name of [...links.exports, ...links.reexports.map(([name]) => name)]) {
      if (name !== 'default' || links === module.links) names.add(name);
    }
    for (const star of links.stars) reached.add(requests[star]!);
  }
  return names;
}

/** Without this index, each import from a barrel would search all of its modules. */
function starSourcesOf(module: ModuleRecord): Map<string, ModuleRecord[]> {
  if (module.starSources) return module.starSources;
  const sources = new Map<string, ModuleRecord[]>();
  for (const star of module.links.stars) {
    const source = module.requests[star]!;
    for (const name of exportedNames(source)) sources.set(name, [...(sources.get(name) ?? []), source]);
  }
  sources.delete('default');
  return (module.starSources = sources);
}

function resolveExport(module: ModuleRecord, name: string, before?: Path): Resolution {
  const own = module.bindings.get(name);
  if (own) return own;
  for (let step = before; step; step = step.before) {
    if (step.module === module && step.name === name) return undefined;
  }
  const path = { module, name, before };
  const reexport = reexportsOf(module).get(name);
  if (reexport) return resolveImport(module, reexport, path);

  let found: Resolution;
  for (const source of starSourcesOf(module).get(name) ?? []) {
    const candidate = resolveExport(source, name, path);
    if (found && candidate && candidate !== found) return AMBIGUOUS;
    found ??= candidate;
  }
  return found;
}

export function resolveImport(
  importer: ModuleRecord,
  [request, name]: ImportedName,
  path?: Path,
): Resolution {
  const source = importer.requests[request]!;
  return name === NAMESPACE ? namespaceOf(source) : resolveExport(source, name, path);
}

/** The namespace is built when first read, since most modules never need one. */
export function namespaceOf(module: ModuleRecord): Binding {
  let namespace: object | undefined;
  function build(): object {
    const bindings = new Map<string, Binding>();
    for (const name of exportedNames(module)) {
      const binding = resolveExport(module, name);
      if (binding instanceof Binding) bindings.set(name, binding);
    }
    return createNamespace(bindings);
  }
  return (module.namespace ??= new Binding(() => (namespace ??= build())));
}
