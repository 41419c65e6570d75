import type { Size } from '../../../protocol/screenshots.ts';
import { isObject } from '../../values.ts';
import type { Values } from '../internals.ts';

/** A width, a size, or the name of one of the Storybook's viewports. */
export type ViewportChoice = number | string | Partial<Size>;

/** Those that Storybook offers when a project defines none. */
const STANDARD_VIEWPORTS: Record<string, Size> = {
  mobile1: { width: 320, height: 568 },
  mobile2: { width: 414, height: 896 },
  tablet: { width: 834, height: 1112 },
  desktop: { width: 1280, height: 1024 },
};

const UNSET = ['responsive', 'reset'];
const PIXELS_PER_EM = 16;

export const valuesOf = (value: unknown): Values => (isObject(value) ? value : {});

function toPixels(length: unknown, whole: number): number {
  const [, amount, unit] = /^([\d.]+)(px|r?em|%|pct|vw|vh)?$/.exec(String(length)) ?? [];
  if (amount === undefined) return whole;
  const scale = unit === undefined || unit === 'px' ? 1 : unit.endsWith('em') ? PIXELS_PER_EM : whole / 100;
  return Math.round(Number(amount) * scale) || whole;
}

/** The viewports that one story can name, from `parameters.viewport` of any Storybook version. */
export class Viewports {
  readonly #settings: Values;
  readonly #defined: Values;
  readonly #standard: Size;

  constructor(parameters: Values, standard: Size) {
    this.#settings = valuesOf(parameters.viewport);
    this.#defined = { ...valuesOf(this.#settings.viewports), ...valuesOf(this.#settings.options) };
    this.#standard = standard;
  }

  get names(): string[] {
    return Object.keys({ ...this.#defined, ...STANDARD_VIEWPORTS });
  }

  /** Undefined for an unknown name. */
  sizeOf(choice: ViewportChoice): Size | undefined {
    if (typeof choice === 'number') return this.#complete({ width: choice });
    if (typeof choice !== 'string') return this.#complete(choice);
    if (UNSET.includes(choice)) return this.#standard;
    if (Object.hasOwn(this.#defined, choice))
      return this.#complete(valuesOf(valuesOf(this.#defined[choice]).styles));
    if (Object.hasOwn(STANDARD_VIEWPORTS, choice)) return STANDARD_VIEWPORTS[choice];
    const [, width, height] = /^(\d+(?:px|r?em|pct|vw)?)(?:[-x](\d+[a-z]*))?$/.exec(choice) ?? [];
    return width === undefined ? undefined : this.#complete({ width, height });
  }

  /** The size that Storybook itself would give the story. Like Storybook, it passes over an unknown name. */
  selectedBy(globals: Values, onUnknown: (name: string) => void): Size {
    const { defaultViewport, defaultOrientation, disable, disabled } = this.#settings;
    const { viewport } = globals;
    const isState = isObject(viewport) && !('width' in viewport);
    const named = isState ? viewport.value : viewport;
    const choice = (UNSET.includes(named as string) ? undefined : named) ?? defaultViewport;
    if (!choice || disable || disabled) return this.#standard;

    const size = this.sizeOf(choice as ViewportChoice);
    if (!size) onUnknown(String(choice));
    const isRotated = (isState && viewport.isRotated) || defaultOrientation === 'landscape';
    if (!size || size === this.#standard) return this.#standard;
    return isRotated ? { width: size.height, height: size.width } : size;
  }

  #complete({ width, height }: { width?: unknown; height?: unknown }): Size {
    return { width: toPixels(width, this.#standard.width), height: toPixels(height, this.#standard.height) };
  }
}
