import type { PageWindow } from '../../frames/frames.ts';
import { quietly, watchCalls } from '../quietly.ts';
import type { SheetCopy } from './copies.ts';
import type { Resources } from './resources.ts';

const DESCRIPTORS = {
  style: 'font-style',
  weight: 'font-weight',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
  featureSettings: 'font-feature-settings',
} as const;

let lastBuffer = 0;

/** Turns the fonts that scripts add with `new FontFace()` into a sheet of `@font-face` rules. */
export class ScriptFonts {
  readonly #resources: Resources;
  readonly #sources = new WeakMap<FontFace, string>();
  readonly #sheets = new WeakMap<FontFaceSet, SheetCopy>();

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  watch(win: PageWindow): void {
    const { FontFace: original } = win;
    const observed: typeof FontFace = new Proxy(original, {
      construct: (target, args, subclass) => {
        const face = Reflect.construct(target, args, subclass === observed ? target : subclass) as FontFace;
        quietly(() => this.#sources.set(face, this.#sourceOf(args[1] as string | ArrayBuffer)));
        return face;
      },
    });
    win.FontFace = original.prototype.constructor = observed;
    const fontSet = Object.getPrototypeOf(win.document.fonts) as object;
    watchCalls<FontFaceSet>(fontSet, ['add', 'delete', 'clear'], (fonts) => {
      const children = [...fonts].flatMap((face) => this.#ruleFor(face) ?? []);
      this.#sheets.set(fonts, { type: 'sheet', children });
    });
  }

  sheetOf(document: Document): SheetCopy | undefined {
    return this.#sheets.get(document.fonts);
  }

  #sourceOf(source: string | ArrayBuffer): string {
    if (typeof source === 'string') return source;
    const url = `blob:font-${++lastBuffer}`;
    this.#resources.add(url, new Blob([source]));
    return `url("${url}")`;
  }

  #ruleFor(face: FontFace): string | undefined {
    const source = this.#sources.get(face);
    if (!source) return undefined;
    const family = JSON.stringify(face.family.replace(/^"(.*)"$/, '$1'));
    const descriptors = Object.entries(DESCRIPTORS).map(
      ([key, name]) => `${name}: ${face[key as keyof typeof DESCRIPTORS]};`,
    );
    return `@font-face { font-family: ${family}; src: ${source}; ${descriptors.join(' ')} }`;
  }
}
