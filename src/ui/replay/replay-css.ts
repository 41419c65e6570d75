import { ASSET_REFERENCE } from '../../protocol/trace-dom.ts';

/** A replay has no pointer, no focus and no custom elements, so attributes stand in for these states. */
export const STATE_ATTRIBUTE = 'data-leyland-';

/** Not in an escaped class name, and not in the media query `(hover:hover)`. */
const STATE_SELECTOR =
  /(?<!\\|\(\s*(?:any-)?hover\s*):(hover|focus-visible|focus-within|focus|defined)(?![\w-])/g;

const ASSET_URL = new RegExp(`(?<=url\\(")${ASSET_REFERENCE.source}`, 'g');

/** The browser's own ring, below every rule of the page's. */
export const FOCUS_RING = `@layer leyland { [${STATE_ATTRIBUTE}focus-visible] { outline: auto 1px; outline-color: -webkit-focus-ring-color; } }`;

/** Loads nothing and is no error. */
export const NOTHING = 'data:,';

export function withAssets(css: string, urlOf: (reference: string) => string | undefined): string {
  return css.replaceAll(ASSET_URL, (reference) => urlOf(reference) ?? NOTHING);
}

export function withStates(css: string): string {
  return css.replaceAll(STATE_SELECTOR, (_selector, state: string) =>
    state === 'defined' ? `:not([${STATE_ATTRIBUTE}undefined])` : `[${STATE_ATTRIBUTE}${state}]`,
  );
}
