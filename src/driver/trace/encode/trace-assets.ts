import { referenceTo, referToUrl } from './asset-store.ts';
import type { AssetSource, AssetStore } from './asset-store.ts';
import type { AssetNames } from './node-encoder.ts';

/** A longer sheet is stored once for the run, and not in each trace. */
const LONGEST_INLINE_SHEET = 8000;

/** The assets that one trace refers to. */
export class TraceAssets implements AssetNames {
  readonly #store: AssetStore;
  readonly #wanted = new Map<string, AssetSource>();
  readonly #taken = new Set<string>();
  readonly #bitmaps = new WeakMap<ImageBitmap, string>();
  #bitmapCount = 0;

  constructor(store: AssetStore) {
    this.#store = store;
  }

  ofUrl(url: string, base: string): string {
    return referToUrl(url, base, this.#wanted);
  }

  ofBitmap(bitmap: ImageBitmap): string {
    const reference = this.#bitmaps.get(bitmap) ?? `asset:${this.#bitmapCount++}`;
    this.#bitmaps.set(bitmap, reference);
    this.#wanted.set(reference, { bitmap });
    return reference;
  }

  ofSheet(css: string, base: string): string | undefined {
    if (css.length <= LONGEST_INLINE_SHEET) return undefined;
    const reference = referenceTo(base + css);
    this.#wanted.set(reference, { css, base });
    return reference;
  }

  /** Stores those that the page has loaded by now, and tells `onStored` of each. The rest wait for a later call. */
  async collect(onStored: (reference: string, file: string) => void): Promise<void> {
    const take = async ([reference, source]: [string, AssetSource]): Promise<void> => {
      if (this.#taken.has(reference)) return void this.#wanted.delete(reference);
      const storing = this.#store.store(reference, source);
      if (!storing) return void this.#wanted.set(reference, source);
      this.#wanted.delete(reference);
      this.#taken.add(reference);
      const stored = await storing;
      if (!stored) return;
      await Promise.all([...stored.needs].map(take));
      onStored(reference, stored.file);
    };
    await Promise.all([...this.#wanted].map(take));
  }
}
