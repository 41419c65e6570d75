import { styleOf } from '../flat-tree.ts';

/** A style that draws images. */
export interface ImageUse {
  element: Element;
  pseudo?: string;
  property: string;
  value: string;
  urls: string[];
}

const PROPERTIES = ['background-image', 'border-image-source', 'list-style-image', 'mask-image', 'content'];

export const CSS_URL = /url\("((?:[^"\\]|\\.)*)"\)/g;

export const unescapeUrl = (url: string): string => url.replaceAll(/\\(.)/g, '$1');

export function hasPseudoElement(style: CSSStyleDeclaration): boolean {
  return !['none', 'normal', '', '-moz-alt-content'].includes(style.content) && style.display !== 'none';
}

export function findImageUses(elements: Element[]): ImageUse[] {
  const uses: ImageUse[] = [];
  for (const element of elements) {
    for (const pseudo of [undefined, '::before', '::after']) {
      const style = styleOf(element, pseudo);
      if (pseudo && !hasPseudoElement(style)) continue;
      for (const property of PROPERTIES) {
        const value = style.getPropertyValue(property);
        if (!value.includes('url(')) continue;
        const urls = Array.from(value.matchAll(CSS_URL), ([, url]) => unescapeUrl(url!));
        uses.push({ element, pseudo, property, value, urls });
      }
    }
  }
  return uses;
}
