import type { ServerResponse } from 'node:http';
import type { ImportPlan, LoadPlan } from '../../../protocol/modules.ts';
import { CACHE_FOREVER } from '../../server/assets.ts';
import type { Server } from '../../server/server.ts';
import { Packs } from '../modules/packs.ts';
import type { WrappedModule } from '../modules/wrap-module.ts';
import type { Crawl, ModuleGraph } from './module-graph.ts';
import type { ModuleUrls } from './module-urls.ts';

/** One load of a spec. */
interface Frame {
  /** The modules that it has from the start. */
  modules: WrappedModule[];
  generation: AbortSignal;
  restart: AbortController;
}

export interface PackedSpec {
  plan: LoadPlan;
  /** Aborts only if the frame asks for more modules after Vite has replaced those that it has. */
  outdated: AbortSignal;
}

function sendScript(response: ServerResponse, script: string | Buffer | undefined, caching: string): void {
  if (script === undefined) return void response.writeHead(404).end();
  response
    .writeHead(200, { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': caching })
    .end(script);
}

/** Serves packs, and answers the dynamic imports of the frames that run on them. */
export class PackServer {
  readonly path: string;
  readonly #packs = new Packs();
  readonly #frames = new Map<string, Frame>();
  readonly #graph: ModuleGraph;
  readonly #urls: ModuleUrls;

  constructor(server: Server, graph: ModuleGraph, urls: ModuleUrls) {
    this.#graph = graph;
    this.#urls = urls;
    this.path = `${urls.base}@leyland/`;
    server.route(`${this.path}pack-`, ({ url = '' }, response) => {
      sendScript(response, this.#packs.script(Number(/(\d+)\.js$/.exec(url)?.[1])), CACHE_FOREVER);
    });
    server.route(`${this.path}import?`, async ({ url = '' }, response) => {
      const query = new URL(url, server.origin).searchParams;
      const frame = this.#frames.get(query.get('spec') ?? '');
      const plan = frame && (await this.#planImport(frame, query.get('url') ?? ''));
      sendScript(response, plan && `export default ${JSON.stringify(plan)};`, 'no-store');
    });
  }

  /** @param crawls One for each entry. The support file's modules get packs of their own, which all specs share. */
  pack(entries: string[], crawls: Crawl[]): PackedSpec {
    const modules = new Set<WrappedModule>();
    const packs = crawls.flatMap((crawl) => {
      const added = crawl.modules.filter((module) => !modules.has(module));
      for (const module of added) modules.add(module);
      return this.#cover(added);
    });
    const spec = entries.at(-1)!;
    const restart = new AbortController();
    this.#frames.set(spec, { modules: [...modules], generation: crawls[0]!.outdated, restart });
    const importUrl = `${this.path}import?spec=${encodeURIComponent(spec)}`;
    return { plan: { entries, packs: [...new Set(packs)], importUrl }, outdated: restart.signal };
  }

  forgetChanged(): void {
    this.#packs.retireMixed();
  }

  readonly unpackStack = (stack: string): string =>
    stack.replace(
      /(https?:\/\/[^/\s]+)\S*?\/@leyland\/pack-(\d+)\.js:(\d+):(\d+)/g,
      (place, origin, ...numbers) => {
        const found = this.#packs.locate(Number(numbers[0]), Number(numbers[1]), Number(numbers[2]));
        return found ? `${origin}${found.url}:${found.line}:${found.column}` : place;
      },
    );

  async #planImport(frame: Frame, specifier: string): Promise<ImportPlan> {
    const url = this.#urls.resolve(specifier, this.#urls.base);
    const { modules, externals, failure } = await this.#graph.crawl([url]);
    if (frame.generation.aborted) frame.restart.abort();
    // A module that only a middleware or the public folder serves is left to the browser.
    if (failure && !failure.isCertain && modules.length === 0) return { url, packs: [], externals: [url] };
    if (failure) return { error: failure.error.message };
    const present = new Set(frame.modules.map((module) => module.url));
    return { url, externals, packs: this.#cover(modules.filter((module) => !present.has(module.url))) };
  }

  #cover(modules: WrappedModule[]): string[] {
    return this.#packs.cover(modules).map((id) => `${this.path}pack-${id}.js`);
  }
}
