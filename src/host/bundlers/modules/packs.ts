import { columnBeforeEdits, lineStarts } from './text-edits.ts';
import type { WrappedModule } from './wrap-module.ts';

interface Pack {
  id: number;
  modules: WrappedModule[];
  size: number;
}

/** Below this size a pack costs more as a request of its own than as a copy inside another. */
const MIN_SHARED_SIZE = 8_000;

/** A module of this size gets a pack to itself, which every spec that needs it can share. */
const LARGE_MODULE_SIZE = 100_000;

const sizeOf = (modules: WrappedModule[]): number =>
  modules.reduce((sum, { head, code }) => sum + head.length + code.length, 0);

/**
 * Groups modules into packs that never change, so that a browser fetches and compiles shared code once and
 * only evaluates it again for each spec.
 */
export class Packs {
  readonly #packs: Pack[] = [];
  readonly #packed = new WeakSet<WrappedModule>();

  /** The ids of packs that together hold these modules, and perhaps others. */
  cover(modules: WrappedModule[]): number[] {
    const missing = new Set(modules);
    const chosen: Pack[] = [];
    for (const pack of this.#packs) {
      if (pack.size < MIN_SHARED_SIZE) continue;
      const useful = pack.modules.filter((module) => missing.has(module));
      if (sizeOf(useful) * 2 < pack.size) continue;
      chosen.push(pack);
      for (const module of useful) missing.delete(module);
    }

    const large = [...missing].filter((module) => module.code.length >= LARGE_MODULE_SIZE);
    const small = [...missing].filter((module) => module.code.length < LARGE_MODULE_SIZE);
    // What a second spec needs, a third is likely to need too.
    const shared = small.filter((module) => this.#packed.has(module));
    const unseen = small.filter((module) => !this.#packed.has(module));
    const groups = sizeOf(shared) >= MIN_SHARED_SIZE ? [shared, unseen] : [small];
    for (const group of [...large.map((module) => [module]), ...groups]) {
      if (group.length > 0) chosen.push(this.#add(group));
    }
    return chosen.map(({ id }) => id);
  }

  /** After files have changed: a pack must not bring an old version of a module along with those asked for. */
  retireMixed(): void {
    for (const pack of this.#packs)
      if (pack.modules.length > 1) Object.assign(pack, { modules: [], size: 0 });
  }

  /** An ES module whose default export lists the pack's modules. */
  script(id: number): Buffer | undefined {
    const entries = this.#packs[id]?.modules.flatMap(({ head, code }) => [`${head}\n`, code, '\n}],\n']);
    if (!entries) return undefined;
    const parts = ['export default [\n', ...entries, '];\n'];
    return Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
  }

  /** Where a place in a pack was in its module before that was wrapped. Lines and columns count from 1. */
  locate(
    id: number,
    line: number,
    column: number,
  ): { url: string; line: number; column: number } | undefined {
    let lineInModule = line - 2;
    for (const { url, code, lines, shifts } of this.#packs[id]?.modules ?? []) {
      if (lineInModule < 1) return undefined;
      if (lineInModule <= lines) {
        const lineStart = lineStarts(code.toString())[lineInModule - 1]!;
        return { url, line: lineInModule, column: columnBeforeEdits(shifts, lineStart, column - 1) + 1 };
      }
      lineInModule -= lines + 2;
    }
    return undefined;
  }

  #add(modules: WrappedModule[]): Pack {
    const pack = { id: this.#packs.length, modules, size: sizeOf(modules) };
    this.#packs.push(pack);
    for (const module of modules) this.#packed.add(module);
    return pack;
  }
}
