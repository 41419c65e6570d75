import type { ImportPlan, LoadPlan } from '../../protocol/modules.ts';
import type { PackedModule } from './module-record.ts';
import { ModuleRegistry } from './module-registry.ts';

const URL_LIKE = /^(\.{0,2}\/|[a-z][a-z\d+.-]*:)/i;

const { origin } = location;

/** Everything comes by `import()`, which a spec can neither stub nor stall with a fake clock. */
async function defaultExportOf<T>(url: string): Promise<T> {
  return ((await import(url)) as { default: T }).default;
}

/** One loader for each entry of the plan. This runs in the spec's own frame. */
export function loadEntries({ entries, packs, importUrl }: LoadPlan): (() => Promise<unknown>)[] {
  const registry = new ModuleRegistry({
    importDynamically,
    createMeta: (url) => ({
      __proto__: null,
      url: origin + url,
      resolve: (specifier: string) => new URL(specifier, origin + url).href,
    }),
  });
  const loadedPacks = new Set<string>();

  async function addPacks(urls: string[]): Promise<void> {
    const missing = urls.filter((url) => !loadedPacks.has(url));
    for (const pack of await Promise.all(missing.map(defaultExportOf<PackedModule[]>))) registry.add(pack);
    for (const url of missing) loadedPacks.add(url);
  }

  async function importDynamically(
    specifier: unknown,
    importer: string,
    options?: ImportCallOptions,
  ): Promise<unknown> {
    const text = String(specifier);
    const url = URL_LIKE.test(text) ? new URL(text, origin + importer) : undefined;
    const isServed = url?.origin === origin && url.protocol !== 'blob:' && !options;
    if (!isServed) return import(url?.href ?? text, options);

    const plan = await defaultExportOf<ImportPlan>(
      `${importUrl}&url=${encodeURIComponent(url.pathname + url.search)}`,
    );
    if ('error' in plan) {
      throw new TypeError(`Failed to fetch dynamically imported module: ${url.href}\n\n${plan.error}`);
    }
    await Promise.all([
      addPacks(plan.packs),
      ...plan.externals.map(async (external) => registry.addExternal(external, await import(external))),
    ]);
    return registry.import(plan.url);
  }

  // If the browser refuses a pack, it gets the modules one by one and judges each for itself.
  const arePacksLoaded = addPacks(packs).then(
    () => true,
    () => false,
  );
  return entries.map((url) => async () => ((await arePacksLoaded) ? registry.import(url) : import(url)));
}
